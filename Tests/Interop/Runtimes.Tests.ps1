BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Other runtimes' {
    It 'passes the Pester suite on PowerShell 7.4' {
        $shell = "$Root/artifacts/powershell74"
        $runtime = [Runtime.InteropServices.RuntimeInformation]::RuntimeIdentifier -replace '^(?!osx|win).*-', 'linux-'
        Invoke-Program dotnet publish "$PSScriptRoot/PowerShell74" -c Release --self-contained -r $runtime -o $shell

        # Without its own modules beside it, it lacks even Out-String.
        Copy-Item "$shell/runtimes/unix/lib/net8.0/Modules" $shell -Recurse -Force
        Invoke-Program "$shell/PowerShell74" -NoProfile -Command '"$($PSVersionTable.PSVersion)"' |
            Should -BeLike '7.4.*'

        $files = (Get-Item "$Root/Tests/*.Tests.ps1") -join ':'
        $options = '-Pester', $env:OSPFTE_PESTER, '-Result', "$TestDrive/result.json", '-Path', $files
        $output = Invoke-Program "$shell/PowerShell74" -NoProfile -File "$Root/build/RunPester.ps1" @options

        $result = Get-Content "$TestDrive/result.json" | ConvertFrom-Json
        $result.Failed | Should -Be 0 -Because ($output -join "`n")
        $result.Passed | Should -BeGreaterThan 200
    }
}

# Mono is the nearest that Linux has to the .NET Framework of Windows PowerShell.
# It notices a missing DLL, though not a wrong version.
Describe 'The core under Mono, with only the shipped DLLs' {
    BeforeAll {
        Assert-Program mono 'mono-runtime'
        Invoke-Program dotnet build "$PSScriptRoot/MonoSmoke" -c Release

        # .NET Framework 4.7.2 has these two facades built in, and Debian's mono-runtime does not.
        $extensions = dotnet msbuild "$PSScriptRoot/MonoSmoke" '-getProperty:MSBuildExtensionsPath'
        $facades = "$extensions/Microsoft/Microsoft.NET.Build.Extensions/net461/lib"
        Copy-Item "$facades/netstandard.dll", "$facades/System.ValueTuple.dll" $TestDrive
        Copy-Item "$Root/bin/*.dll", "$Root/artifacts/bin/MonoSmoke/release/MonoSmoke.exe" $TestDrive
        $Smoke = "$TestDrive/MonoSmoke.exe"
    }

    It 'reads a capture and router text, finds a path and draws it' {
        Invoke-Program mono $Smoke analyse "$Samples/microwave-ring.pcap" "$Samples/frr-show.txt" |
            Should -Be '8 links, cost 30, 14 from text, 6 boxes'
    }

    # The workbook needs Debian's libmono-system-data4.0-cil and libmono-system-io-compression4.0-cil.
    It 'reads the links and names of <_>' -ForEach 'plan.xlsx', 'plan-german.csv' {
        Invoke-Program mono $Smoke read "$Root/Tests/data/plans/$_" |
            Should -BeLike "10|Alte%20Br%C3%BCcke|*Column 'Notes' is not used."
    }

    It 'needs the workbook library only for a workbook' {
        $folder = New-Item "$TestDrive/without" -ItemType Directory
        Copy-Item "$TestDrive/*.dll", $Smoke $folder -Exclude 'ExcelDataReader.dll'

        Invoke-Program mono "$folder/MonoSmoke.exe" read "$Root/Tests/data/plans/plan.csv" | Should -BeLike '10|*'
    }

    It 'reads every member of a gzip file' {
        $thrice = 'for part in 1 2 3; do gzip -c "$0"; done > "$1"'
        Invoke-Program sh -c $thrice "$Frr/ethernet-p2p.pcapng" "$TestDrive/members.gz"

        Invoke-Program mono $Smoke read "$TestDrive/members.gz" | Should -Be "$(3 * 24)||"
    }

    It 'reads a pipe that has a Windows name' {
        Invoke-Program mono $Smoke pipe "$Frr/ethernet-p2p.pcap" | Should -Be '24||'
    }

    It 'reads a Unix pipe' {
        $throughPipe = 'cat "$0" | mono "$1" read /dev/stdin'
        Invoke-Program sh -c $throughPipe "$Frr/ethernet-p2p.pcap" $Smoke | Should -Be '24||'
    }
}
