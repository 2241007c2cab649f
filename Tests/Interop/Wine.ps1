# PowerShell 7 for Windows, under Wine. Each installation has a prefix and a home of its own, and sees the rest of this
# machine as drive Z:.

function ConvertTo-WinePath([string] $Path) { 'Z:' + $Path.Replace('/', '\') }

# Not in TestDrive: Pester walks through that to clear it, and a prefix holds a link to the root directory.
function New-Wine {
    Assert-Program wine, wineboot, wineserver 'wine and wine64'
    $folder = [IO.Directory]::CreateTempSubdirectory('ospfte-wine-').FullName
    $null = New-Item -ItemType Directory "$folder/home", "$folder/prefix/drive_c"
    [pscustomobject] @{ Folder = $folder; C = "$folder/prefix/drive_c" }
}

function Remove-Wine($Wine) {
    Stop-Wine $Wine
    Invoke-Program rm -rf $Wine.Folder
}

# The arguments for env that start a program in this installation, with nothing of the caller's environment.
function Get-WineEnvironment($Wine) {
    '-i', '-C', $Wine.C, "PATH=$env:PATH", "HOME=$($Wine.Folder)/home", "TMPDIR=$($Wine.Folder)", 'LC_ALL=C.UTF-8'
    "WINEPREFIX=$($Wine.Folder)/prefix", 'WINEDEBUG=-all'

    # No offer to download a browser, and no debugger that waits after a crash.
    'WINEDLLOVERRIDES=mshtml,winedbg.exe,winemenubuilder.exe='
    'POWERSHELL_TELEMETRY_OPTOUT=1', 'POWERSHELL_UPDATECHECK=Off', 'NO_COLOR=1', 'DOTNET_ROOT=C:\dotnet'

    # With this protection on, the runtime crashes under Wine.
    'DOTNET_EnableWriteXorExecute=0'
}

# Ends every process of this prefix, and no other. The first command fails if there is none.
function Stop-Wine($Wine) {
    env @(Get-WineEnvironment $Wine) wineserver --kill
    Invoke-Program env (Get-WineEnvironment $Wine) timeout 60 wineserver --wait
}

function Initialize-Wine($Wine) {
    # Without mscoree, Wine does not offer to download Mono.
    $environment = (Get-WineEnvironment $Wine) -replace '^WINEDLLOVERRIDES=', '$&mscoree,'
    $null = Invoke-Program env $environment timeout 600 sh -c '{ wineboot --init && wine winecfg -v win10; } >../boot.log 2>&1'
    Stop-Wine $Wine

    # Wine links Documents to the home. On Windows it is a folder.
    $documents = (Get-Item "$($Wine.C)/users/*/Documents").FullName
    Invoke-Program rm -rf $documents
    $null = New-Item -ItemType Directory $documents

    Install-WindowsPowerShell $Wine
}

function Install-WindowsPowerShell($Wine) {
    $project = "$PSScriptRoot/Windows"
    $null = Invoke-Program dotnet restore $project
    $facts = Invoke-Program dotnet msbuild $project '-getItem:PackageDownload' '-getProperty:NuGetPackageRoot' | ConvertFrom-Json

    foreach ($package in $facts.Items.PackageDownload) {
        $version = $package.Version.Trim('[', ']')
        $files = Join-Path $facts.Properties.NuGetPackageRoot $package.Identity.ToLowerInvariant() $version
        if ($package.Identity -eq 'PowerShell') {
            Copy-Item "$files/tools/net*/any/win" "$($Wine.C)/pwsh" -Recurse
            continue
        }

        $framework = $package.Identity -replace '\.Runtime\.win-x64$'
        $folder = New-Item -ItemType Directory "$($Wine.C)/dotnet/shared/$framework/$version"
        Copy-Item "$files/runtimes/win-x64/lib/net*/*", "$files/runtimes/win-x64/native/*" $folder
    }

    $resolver = Get-Item "$($Wine.C)/dotnet/shared/Microsoft.NETCore.App/*/hostfxr.dll"
    Copy-Item $resolver (New-Item -ItemType Directory "$($Wine.C)/dotnet/host/fxr/$($resolver.Directory.Name)")
}

# Runs a script and gives its output, through JSON. No process outlives it.
function Invoke-OnWindows($Wine, [string] $Script, [int] $Seconds = 300) {
    $result, $log = "$($Wine.C)/result.json", "$($Wine.C)/console.log"
    Remove-Item $result, $log -ErrorAction Ignore
    Set-Content "$($Wine.C)/job.ps1" $Script
    Set-Content "$($Wine.C)/main.ps1" @'
$ErrorActionPreference = 'Stop'
$output = @(C:\job.ps1)
ConvertTo-Json $output -Depth 5 | Set-Content C:\result.json
'@

    # Without a console, pwsh.exe runs nothing and still exits with 0. So script gives it one, and the result file decides.
    $command = 'stty cols 160 rows 50; wine pwsh/pwsh.exe -NoProfile -NonInteractive -File main.ps1 >console.log 2>&1'
    try {
        $null = '' | env @(Get-WineEnvironment $Wine) timeout --kill-after 10 $Seconds script -qec $command /dev/null 2>&1
        $status = $LASTEXITCODE
    }
    finally {
        Stop-Wine $Wine
    }

    if (-not (Test-Path $result)) {
        $reason = $status -in 124, 137 ? "was stopped after $Seconds s" : "did not finish (exit code $status)"
        throw "The script $reason.`n$(Get-Content $log -Raw -ErrorAction Ignore)"
    }

    Get-Content $result -Raw | ConvertFrom-Json
}

# Runs Pester files and gives the counts. It fails if a test fails, and if none ran.
function Invoke-PesterOnWindows($Wine, [string[]] $File, [int] $Seconds = 300) {
    # NuGet has no dotnet.exe to run the tool that reads the cmdlet pages, so they are read here.
    Invoke-Program dotnet "$Root/artifacts/bin/OspfTe.Tools/release/OspfTe.Tools.dll" pages "$Root/docs/cmdlets" |
        Set-Content "$($Wine.C)/pages.json"

    $runner, $pester = "$Root/build/RunPester.ps1", $env:OSPFTE_PESTER | ForEach-Object { ConvertTo-WinePath $_ }
    $files = ($File | ForEach-Object { ConvertTo-WinePath $_ }) -join ';'
    $run = Invoke-OnWindows $Wine -Seconds $Seconds @"
        `$env:OSPFTE_PAGES = 'C:\pages.json'
        & '$runner' -Pester '$pester' -Path '$files' -Result C:\counts.json | Out-Host
        Get-Content C:\counts.json -Raw | ConvertFrom-Json
"@

    if ($run.Failed) {
        throw "$($run.Failed) failed on Windows, and $($run.Passed) passed:`n$($run.Failures -join "`n")"
    }

    if (-not $run.Passed) {
        throw 'No test ran on Windows.'
    }

    $run
}
