BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'A clone that is not built' {
    It 'says to build first' {
        Copy-Item "$Root/OspfTe.psd1" $TestDrive
        $shell = [powershell]::Create().AddCommand('Import-Module').AddArgument("$TestDrive/OspfTe.psd1")

        { $shell.Invoke() } | Should -Throw '*Build first with dotnet pwsh build.ps1*'
    }
}

# PlatyPS is not a dependency, so a stand-in takes its place. It has no Update command: calling one fails the test.
Describe 'The check of the cmdlet pages' {
    BeforeAll {
        $standIn = "$TestDrive/modules/Microsoft.PowerShell.PlatyPS/Microsoft.PowerShell.PlatyPS.psm1"
        $null = New-Item $standIn -Force -Value @'
function Test-MarkdownCommandHelp($Path) { (Get-Content $Path) -ne 'broken' }
function Import-MarkdownCommandHelp($Path) {
    $Path | ForEach-Object { @{ Path = $_; Diagnostics = @{ Messages = @{ Severity = Get-Content $_ } } } }
}
function Export-MamlCommandHelp($OutputFolder, [switch] $Force) {
    New-Item "$OutputFolder/help.xml" -Force -Value "$($input.Path | Split-Path -Leaf)"
}
'@
        $ModulePath = $env:PSModulePath
        $env:PSModulePath = "$TestDrive/modules$([IO.Path]::PathSeparator)$ModulePath"

        function Invoke-Check($PageText) {
            $null = New-Item "$TestDrive/pages/Get-Thing.md" -Force -Value $PageText
            & "$Root/build/CheckHelp.ps1" -PageFolder "$TestDrive/pages" -MamlFolder "$TestDrive/maml"
        }
    }

    AfterAll {
        $env:PSModulePath = $ModulePath
        Remove-Module Microsoft.PowerShell.PlatyPS
    }

    It 'exports the MAML and leaves the pages as they are' {
        Invoke-Check 'Information'

        Get-Content "$TestDrive/maml/help.xml" | Should -Be 'Get-Thing.md'
        Get-Content "$TestDrive/pages/*" | Should -Be 'Information'
    }

    It 'fails on a page that PlatyPS refuses or complains of' {
        { Invoke-Check 'broken' } | Should -Throw '*refuses*Get-Thing.md*'
        { Invoke-Check 'Error' } | Should -Throw '*found problems*'
    }
}
