# What the tasks of build.ps1 share. They all run in the root of the checkout.

$ErrorActionPreference = 'Stop'
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
$env:POWERSHELL_UPDATECHECK = 'Off'
$env:DOTNET_CLI_TELEMETRY_OPTOUT = '1'
$env:DOTNET_NOLOGO = '1'

# No compiler server or build node may outlive a task.
$env:MSBUILDDISABLENODEREUSE = '1'
$env:UseSharedCompilation = 'false'

function Invoke-Dotnet {
    <# Runs dotnet, and shows its output only if it fails. #>
    param([Parameter(Mandatory)] [string[]] $Argument)

    $output = dotnet @Argument 2>&1
    if ($LASTEXITCODE) {
        throw "dotnet $Argument failed:`n$($output -join "`n")"
    }
}

function Invoke-Tool {
    <# Runs tools/OspfTe.Tools, which writes the views, the help and the list of rules. #>
    param([Parameter(Mandatory)] [string[]] $Argument)

    Invoke-Dotnet (@('artifacts/bin/OspfTe.Tools/release/OspfTe.Tools.dll') + $Argument)
}

function Build-Module {
    <# Stages the module in bin/ and en-US/, where the manifest looks for it. #>
    Invoke-Dotnet 'build', 'tools/OspfTe.Tools', '-c', 'Release'

    # Only publish brings the packages' DLLs, and leaves out the stub of PowerShell itself.
    Invoke-Dotnet 'publish', 'src/OspfTe.PowerShell', '-c', 'Release', '--no-build', '-o', 'bin'
    Invoke-Tool 'views', 'bin/OspfTe.Format.ps1xml'
    Invoke-Tool 'help', 'docs/cmdlets', 'en-US/OspfTe.PowerShell.dll-Help.xml'
}

function Remove-Folder {
    param([Parameter(Mandatory)] [string] $Path)

    if (Test-Path -LiteralPath $Path) {
        Remove-Item -LiteralPath $Path -Recurse -Force
    }
}

function Copy-Module {
    <# Lays out what ships, in an empty folder. #>
    param([Parameter(Mandatory)] [string] $Destination)

    Remove-Folder $Destination
    $null = New-Item -ItemType Directory "$Destination/bin"
    Copy-Item 'bin/*.dll', 'bin/*.ps1xml' "$Destination/bin"
    Copy-Item 'LICENSE', 'THIRD-PARTY-NOTICES.md', 'README.md', 'en-US', 'samples', 'docs' $Destination -Recurse

    # What ships is always built, so its manifest goes without the advice to build and the comment on it.
    $manifest = Get-Content 'OspfTe.psd1' | Where-Object { $_ -notmatch '^\s*(#|$)' }
    $manifest -replace '\(Not built yet.*\)/\.\./' | Set-Content -LiteralPath "$Destination/OspfTe.psd1"
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile 'OspfTe.psd1').ModuleVersion
}

function Invoke-PesterSuite {
    <# Runs Pester in a process of its own, which leaves this one free to build again. Returns the counts. #>
    param([Parameter(Mandatory)] [string[]] $Path, [string] $Shell = 'pwsh')

    $result = Join-Path ([IO.Path]::GetTempPath()) "$(New-Guid).json"
    $arguments = '-Pester', (Get-PesterPath), '-Result', $result, '-Path', ($Path -join [IO.Path]::PathSeparator)
    & $Shell -NoProfile -NonInteractive -File 'build/RunPester.ps1' @arguments | Out-Host
    if (-not (Test-Path $result)) {
        throw 'Pester did not finish.'
    }

    Get-Content $result | ConvertFrom-Json
    Remove-Item $result
}

function Get-PesterPath {
    $packages = dotnet msbuild 'tools/OspfTe.Tools' '-getProperty:NuGetPackageRoot'
    Join-Path $packages 'pester/5.9.1/tools/Pester.psd1'
}

function Complete-Task {
    <# Prints a task's counts, records them for .ci/run, and fails if a check failed or none ran. #>
    param([Parameter(Mandatory)] [string] $Name, [Parameter(Mandatory)] [object[]] $Count)

    $passed = [int] ($Count | Measure-Object Passed -Sum).Sum
    $failed = [int] ($Count | Measure-Object Failed -Sum).Sum
    $skipped = [int] ($Count | Measure-Object Skipped -Sum).Sum
    $null = New-Item -Force "artifacts/results/$Name.txt" -Value "$passed $failed`n"

    $summary = "${Name}: $passed passed, $failed failed"
    if ($skipped) {
        $summary += ", $skipped skipped"
    }

    $summary
    if ($failed -or -not $passed) {
        throw "$Name failed."
    }
}
