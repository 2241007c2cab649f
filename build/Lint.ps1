$checks = [ordered] @{
    'Analyzers and nullable types' = { Invoke-Dotnet 'build', 'OspfTe.slnx', '-c', 'Release' }
    'CSharpier'                    = { Invoke-Dotnet 'csharpier', 'check', '.' }
    'dotnet format'                = { Invoke-Dotnet 'format', 'style', 'OspfTe.slnx', '--verify-no-changes', '--no-restore' }
    'PowerShell scripts'           = {
        $scripts = @(Get-Item '*.ps1', '*.psd1') + (Get-ChildItem 'build', 'Tests', 'bench', 'tools' -Recurse -Include '*.ps1', '*.psm1')
        $hasAnalyzer = Get-Module PSScriptAnalyzer -ListAvailable
        if (-not $hasAnalyzer) { Write-Warning "PSScriptAnalyzer is not installed, so only PowerShell's parser checks the scripts." }
        $problems = foreach ($script in $scripts) {
            $errors = $null
            $tree = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $errors)
            $errors
            if ($script.FullName -notmatch '[\\/]Tests[\\/]') {
                $tree.FindAll({ $args[0] -is [Management.Automation.Language.ParameterAst] }, $true) |
                    Where-Object { -not ($_.Attributes -is [object] -and $_.Attributes.Where{ $_ -is [Management.Automation.Language.TypeConstraintAst] }) } |
                    ForEach-Object { "$($script.Name):$($_.Extent.StartLineNumber): $($_.Name) has no type." }
            }
            if ($hasAnalyzer) { Invoke-ScriptAnalyzer $script.FullName -Settings 'build/PSScriptAnalyzerSettings.psd1' | Out-String -Stream | Where-Object Length }
        }
        if ($problems) { throw ($problems -join "`n") }
    }
}

$counts = foreach ($check in $checks.GetEnumerator()) {
    try {
        & $check.Value
        [pscustomobject] @{ Passed = 1; Failed = 0; Skipped = 0 }
    }
    catch {
        "$($check.Key): $_" | Out-Host
        [pscustomobject] @{ Passed = 0; Failed = 1; Skipped = 0 }
    }
}
Complete-Task Lint $counts
