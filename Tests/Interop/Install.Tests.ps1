BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Packages = dotnet msbuild "$Root/tools/OspfTe.Tools" '-getProperty:NuGetPackageRoot'

    # Runs in a new process, outside the checkout, as a user with an empty home. Only the package cache and its
    # sources are shared.
    function Invoke-AsNewUser($Command) {
        $environment = '-u', 'PSModulePath', '-u', 'XDG_DATA_HOME', "HOME=$UserHome", "DOTNET_CLI_HOME=$HOME", "NUGET_PACKAGES=$Packages"
        Invoke-Program env -C $UserHome $environment pwsh -NoProfile -Command "`$ErrorActionPreference = 'Stop'; $Command"
    }

    # The picture and the workbook each load a library of their own.
    function Assert-InstalledModuleWorks {
        Copy-Item (Get-Item "$Root/Tests/data/plans/*.xlsx")[0] "$UserHome/plan.xlsx"

        $seen = Invoke-AsNewUser @'
            $module = Get-Module OspfTe -ListAvailable
            $base = $module.ModuleBase
            Import-TeLsa "$base/samples/microwave-ring.pcap"
            @{
                Folder   = $base
                Version  = "$($module.Version)"
                Dlls     = (Get-ChildItem "$base/bin/*.dll").Name
                Cmdlets  = @(Get-Command -Module OspfTe).Count
                Filtered = (Get-TeLsa | Where Availability -gt 0.999).Count
                Table    = Get-TeLsa | Out-String -Width 100
                Picture  = "$(Get-Content (Export-TeTopology ring.svg -PassThru))"
                Planned  = @(Get-TeLink plan.xlsx -WarningAction Ignore).Count
                Examples = (Get-Help Get-TeLsa).examples.example.Count
                About    = Get-Help about_OspfTe | Out-String
                Notices  = "$(Get-Content "$base/THIRD-PARTY-NOTICES.md")"
            } | ConvertTo-Json
'@ | ConvertFrom-Json

        $manifest = Import-PowerShellDataFile "$Root/OspfTe.psd1"
        $seen.Folder | Should -BeLike "$UserHome/.local/*"
        $seen.Version | Should -Be $manifest.ModuleVersion
        $seen.Cmdlets | Should -Be $manifest.CmdletsToExport.Count
        $seen.Dlls | Should -Be (Get-ChildItem "$Root/bin/*.dll").Name
        $seen.Dlls -notlike 'OspfTe.*' | Where-Object { -not $seen.Notices.Contains($_) } | Should -BeNullOrEmpty
        $seen.Filtered | Should -Be 8
        $seen.Table | Should -Match '99\.99%'
        $seen.Picture | Should -Match '<svg'
        $seen.Planned | Should -Be 10
        $seen.Examples | Should -BeGreaterThan 1
        $seen.About | Should -Match 'working database'
    }
}

Describe 'Installing' {
    BeforeEach {
        $UserHome = (New-Item -ItemType Directory "$TestDrive/$(New-Guid)/.local/share").Parent.Parent.FullName
    }

    It 'works from the package' {
        $package = Invoke-AsNewUser "Set-Location '$Root'; Import-Module ./build/BuildTools.psm1; ./build/Package.ps1"

        Invoke-AsNewUser "Register-PSResourceRepository OspfTeLocal -Uri '$(Split-Path $package)' -Trusted"
        Invoke-AsNewUser 'Install-PSResource OspfTe -Repository OspfTeLocal'

        Assert-InstalledModuleWorks
    }

    It 'works from a clone, which until it is built says so' {
        Assert-Program git 'git'
        Invoke-Program git clone --quiet "file://$Root" "$UserHome/clone"
        $import = 'Import-Module ./clone/OspfTe.psd1; (Get-TeNode ./clone/samples/microwave-ring.pcap).Count'

        Invoke-AsNewUser "try { $import } catch { `"`$_`" }" | Should -BeLike '*Build first*'
        Invoke-AsNewUser 'Set-Location clone; dotnet tool restore; dotnet pwsh build.ps1 Install; exit $LASTEXITCODE'
        Invoke-AsNewUser $import | Should -Be 6
        Remove-Item "$UserHome/clone" -Recurse -Force

        Assert-InstalledModuleWorks
    }
}
