# Completion of fuzzyowl for PowerShell. The program itself says what may come next.
Register-ArgumentCompleter -Native -CommandName fuzzyowl, fuzzyowl.exe -ScriptBlock {
    param($current, $command, $cursor)
    $program, $words = $command.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text }
    $kind, $offers = & $program completion "--next=$current" '--' $words 2>$null
    # With no offer, PowerShell completes file names.
    foreach ($offer in $offers) {
        $word, $description = $offer -split "`t"
        if (-not $description) { $description = $word }
        [System.Management.Automation.CompletionResult]::new($word, $word, 'ParameterValue', $description)
    }
}
