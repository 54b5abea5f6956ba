import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.*;
import org.semanticweb.owlapi.io.StreamDocumentSource;
import org.semanticweb.owlapi.model.*;

/**
 * Compares the logical axioms that the OWL API finds in originals and in their copies.
 * The argument is a file of tab-separated lines:
 *
 *   import    IRI     PATH
 *   original  SYNTAX  PATH
 *   copy      SYNTAX  PATH
 *
 * For each copy it prints "same PATH COUNT", or "differs PATH" and the reason.
 */
public class SameAxioms {
    static final String AUXILIARY = "urn:fuzzyowl:auxiliary#";
    static final Map<IRI, IRI> imports = new HashMap<>();
    /** The original's data properties that are another kind of property too. What RDF says of those has no one reading. */
    static Set<IRI> punned;

    public static void main(String[] args) throws Exception {
        Set<OWLAxiom> expected = null;
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            String[] field = line.split("\t");
            if (field[0].equals("import")) {
                imports.put(IRI.create(field[1]), IRI.create(new File(field[2])));
            } else if (field[0].equals("original")) {
                OWLOntology original = load(field[1], field[2]);
                expected = logicalAxioms(original);
                punned = original.dataPropertiesInSignature().map(HasIRI::getIRI)
                    .filter(p -> original.containsAnnotationPropertyInSignature(p) || original.containsObjectPropertyInSignature(p))
                    .collect(Collectors.toSet());
            } else {
                try {
                    compare(expected, logicalAxioms(load(field[1], field[2])), field[1], field[2]);
                } catch (Exception e) {
                    String reason = e.toString().replaceAll("\\s+", " ");
                    System.out.println("differs " + field[2] + " " + reason.substring(0, Math.min(reason.length(), 900)));
                }
            }
        }
    }

    static OWLOntology load(String syntax, String path) throws Exception {
        OWLDocumentFormat format = switch (syntax) {
            case "ofn" -> new FunctionalSyntaxDocumentFormat();
            case "owx" -> new OWLXMLDocumentFormat();
            case "omn" -> new ManchesterSyntaxDocumentFormat();
            case "ttl" -> new TurtleDocumentFormat();
            default -> new RDFXMLDocumentFormat();
        };
        OWLOntologyManager manager = OWLManager.createOWLOntologyManager();
        // Every import maps to a local file, so the network is never used.
        manager.getIRIMappers().add(iri -> imports.getOrDefault(iri, IRI.create(new File(path + ".absent"))));
        OWLOntologyLoaderConfiguration config =
            new OWLOntologyLoaderConfiguration().setMissingImportHandlingStrategy(MissingImportHandlingStrategy.SILENT);
        try (InputStream in = Files.newInputStream(Path.of(path))) {
            return manager.loadOntologyFromOntologyDocument(new StreamDocumentSource(in, IRI.create(Path.of(path).toUri()), format, null), config);
        }
    }

    /** Gives the logical axioms, with the auxiliary names of Manchester syntax replaced by their definitions. */
    static Set<OWLAxiom> logicalAxioms(OWLOntology ontology) {
        OWLDataFactory factory = OWLManager.getOWLDataFactory();
        Map<OWLClassExpression, OWLClassExpression> meanings = new HashMap<>();
        Set<OWLAxiom> axioms = ontology.logicalAxioms().collect(Collectors.toCollection(HashSet::new));
        ontology.axioms(AxiomType.EQUIVALENT_CLASSES).forEach(axiom -> axiom.namedClasses().forEach(name -> {
            if (name.getIRI().toString().startsWith(AUXILIARY)) {
                meanings.put(name, axiom.getClassExpressionsMinus(name).iterator().next());
                axioms.remove(axiom);
            }
        }));
        return axioms.stream().map(axiom -> axiom instanceof OWLSubClassOfAxiom a && meanings.containsKey(a.getSubClass())
            ? factory.getOWLSubClassOfAxiom(meanings.get(a.getSubClass()), a.getSuperClass(), a.annotationsAsList())
            : axiom).collect(Collectors.toSet());
    }

    static void compare(Set<OWLAxiom> expected, Set<OWLAxiom> found, String syntax, String path) {
        Set<String> missing = rest(expected, found, syntax), extra = rest(found, expected, syntax);
        Set<String> both = new HashSet<>(missing);
        both.retainAll(extra);
        missing.removeAll(both);
        extra.removeAll(both);
        // Where the OWL API cannot read a part of the original, it makes up a name. Each such axiom excuses one of ours.
        long unread = missing.stream().filter(text -> text.contains("<http://org.semanticweb.owlapi/error#")).count();
        if (missing.size() == unread && extra.size() <= unread) {
            System.out.println("same " + path + " " + found.size());
            return;
        }
        System.out.println(("differs " + path + " " + missing.size() + " missing " + missing.stream().limit(2).toList()
            + ", " + extra.size() + " extra " + extra.stream().limit(2).toList()).replace('\n', ' '));
    }

    /** Spells the axioms that only one side has, without what the syntax cannot keep. */
    static Set<String> rest(Set<OWLAxiom> axioms, Set<OWLAxiom> others, String syntax) {
        Set<String> texts = new TreeSet<>();
        for (OWLAxiom axiom : axioms) {
            if (others.contains(axiom) || axiom.dataPropertiesInSignature().anyMatch(p -> punned.contains(p.getIRI()))) {
                continue;
            }
            if (syntax.equals("omn") && axiom instanceof SWRLRule) {
                axiom = axiom.getAxiomWithoutAnnotations();
            }
            // For a file without a base, Java spells the file's own IRI with one slash.
            String text = axiom.toString().replaceAll("_:[^ )]+", "_").replace("<file:///", "<file:/");
            // The OWL API reads "A and A" as A.
            texts.add(syntax.equals("omn") ? text.replaceAll("Object(?:Intersection|Union)Of\\((<[^>]*>)\\)", "$1") : text);
        }
        return texts;
    }
}
