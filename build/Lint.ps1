# Checks the style of the C# code and of the PowerShell scripts. Every check runs, even after one has failed.

using namespace System.Management.Automation.Language

function Find-UntypedParameter {
    param([Ast] $Tree)

    foreach ($parameter in $Tree.FindAll({ $args[0] -is [ParameterAst] }, $true)) {
        $type = $parameter.Attributes | Where-Object { $_ -is [TypeConstraintAst] }
        if (-not $type) {
            "$($parameter.Extent.File):$($parameter.Extent.StartLineNumber): $($parameter.Name) has no type."
        }
    }
}

function Find-ScriptProblem {
    <# Lists syntax errors and, outside the tests, parameters that have no type. #>
    param([string] $Path)

    $syntaxErrors = $null
    $tree = [Parser]::ParseFile($Path, [ref] $null, [ref] $syntaxErrors)
    $syntaxErrors
    if ($Path -notmatch '[\\/]Tests[\\/]') {
        Find-UntypedParameter $tree
    }
}

function Assert-ScriptStyle {
    $scripts = @(Get-Item '*.ps1', '*.psd1')
    $scripts += Get-ChildItem 'build', 'Tests', 'bench', 'tools' -Recurse -Include '*.ps1', '*.psm1'
    $problems = @($scripts | ForEach-Object { Find-ScriptProblem $_.FullName })
    if (Get-Module PSScriptAnalyzer -ListAvailable) {
        $findings = $scripts.FullName | Invoke-ScriptAnalyzer -Settings 'build/PSScriptAnalyzerSettings.psd1'
        $problems += @($findings | Out-String -Stream | Where-Object Length)
    }
    else {
        Write-Warning "PSScriptAnalyzer is not installed, so only PowerShell's parser checks the scripts."
    }

    if ($problems) {
        throw ($problems -join "`n")
    }
}

$checks = [ordered] @{
    'Analyzers and nullable types' = { Invoke-Dotnet 'build', 'OspfTe.slnx', '-c', 'Release' }
    'CSharpier'                    = { Invoke-Dotnet 'csharpier', 'check', '.' }
    'dotnet format'                = {
        Invoke-Dotnet 'format', 'style', 'OspfTe.slnx', '--verify-no-changes', '--no-restore'
    }
    'PowerShell scripts'           = { Assert-ScriptStyle }
}

$count = [pscustomobject] @{ Passed = 0; Failed = 0; Skipped = 0 }
foreach ($check in $checks.GetEnumerator()) {
    try {
        & $check.Value
        $count.Passed++
    }
    catch {
        "$($check.Key): $_" | Out-Host
        $count.Failed++
    }
}

Complete-Task Lint $count
