// Runs HiGHS, as built for WebAssembly in the npm package "highs", for the tests. The package is found through NODE_PATH.
//
//   --model_file F --options_file F --solution_file F [--time_limit S]   stands in for the program highs
//   FILE...                                                              prints each file's status and optimum
const fs = require("fs");

function solve(highs, file, options, read) {
  return highs.withModel({ format: file.split(".").pop(), data: fs.readFileSync(file, "utf8") }, (model) => {
    model.options.set({ output_flag: false, ...options });
    model.run();
    return read(model);
  });
}

require("highs")().then((highs) => {
  const args = process.argv.slice(2);
  if (!args[0].startsWith("--")) {
    for (const file of args) {
      const read = (model) => model.exportSolution().split("\n")[1] + "\t" + model.getObjectiveValue();
      console.log(solve(highs, file, { mip_rel_gap: 0 }, read));
    }
    return;
  }
  const flags = {};
  for (let i = 0; i < args.length; i += 2) flags[args[i].slice(2)] = args[i + 1];
  const options = flags.time_limit ? { time_limit: Number(flags.time_limit) } : {};
  for (const line of fs.readFileSync(flags.options_file, "utf8").trim().split("\n")) {
    const [name, value] = line.split(" = ");
    options[name] = Number(value);
  }
  fs.writeFileSync(flags.solution_file, solve(highs, flags.model_file, options, (model) => model.exportSolution()));
});
