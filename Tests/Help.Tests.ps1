BeforeDiscovery {
    $Root = Split-Path $PSScriptRoot
    # Where there is no dotnet, as under Wine, OSPFTE_PAGES names a file with the tool's output.
    $json = $env:OSPFTE_PAGES ? (Get-Content $env:OSPFTE_PAGES -ErrorAction Stop) : (dotnet "$Root/artifacts/bin/OspfTe.Tools/release/OspfTe.Tools.dll" pages "$Root/docs/cmdlets")
    $Pages = $json | ConvertFrom-Json | ForEach-Object { @{ Name = $_.Name; Page = $_ } }
    $Topics = Get-Item "$Root/README.md", "$Root/docs/*.md" | Where-Object { Select-String '```powershell' $_ -Quiet } | ForEach-Object { @{ Name = $_.Name; File = $_.FullName } }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Surface.ps1"
    Copy-Item $Samples $TestDrive -Recurse
    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'The page of <Name>' -ForEach $Pages {
    It 'describes the parameters that the cmdlet has' {
        $command = Get-Command $Name

        $Page.Parameters | ForEach-Object { Format-ParameterFact $_ } | Should -BeExactly (Get-ParameterFact $command | ForEach-Object { Format-ParameterFact $_ })
        $Page.Parameters | Where-Object { -not $_.Description } | Should -BeNullOrEmpty
        $Page.Outputs.Name | Should -Be $command.OutputType.Name
        $Page.Syntax.PSObject.Properties.Value -replace '\s+', ' ' | Should -Be ($command.ParameterSets | ForEach-Object { "$Name $_" })
    }

    It 'is what Get-Help shows' {
        $help = Get-Help $Name -Full

        $help.Synopsis | Should -Be $Page.Synopsis
        $help.examples.example.code | Should -Be $Page.Examples.Code
        $help.parameters.parameter.name | Should -Be $Page.Parameters.Name
    }

    It 'does not send the reader online, and says which of many parameters matter' {
        $shown = Get-Help $Name | Out-String -Width 200

        $shown | Should -Not -Match '-Online'
        if ($Page.Parameters.Count -gt 20) { $shown | Should -Match 'DESCRIPTION\s+Most people need only' }
    }

    It 'has at least two examples, and they run' {
        $Page.Examples.Count | Should -BeGreaterThan 1
        foreach ($example in $Page.Examples) {
            Clear-TeLsa
            $example.Code | Should -Match $Name
            (Invoke-Captured ([scriptblock]::Create($example.Code))).Error | Should -BeNullOrEmpty -Because $example.Title
        }
    }
}

Describe 'The docs' {
    It 'have a page for each cmdlet, and an about topic' {
        (Get-Item "$Root/docs/cmdlets/*-*.md").BaseName | Sort-Object | Should -Be ((Get-Command -Module OspfTe).Name | Sort-Object)
        Get-Help about_OspfTe | Out-String | Should -Match 'working database'
    }

    It 'name every cmdlet in the about topic' {
        $about = Get-Content "$Root/en-US/about_OspfTe.help.txt" -Raw

        (Get-Command -Module OspfTe).Name | Where-Object { $about -notmatch "$_\b" } | Should -BeNullOrEmpty
    }

    It 'show in <Name> what its commands really print' -ForEach $Topics {
        Clear-TeLsa
        foreach ($block in [regex]::Matches((Get-Content $File -Raw), '(?s)```powershell\n(.*?)```(?:\s*```Output\n(.*?)```)?')) {
            $ErrorActionPreference = 'Continue'
            $all = @(. ([scriptblock]::Create($block.Groups[1].Value)) 2>&1 3>&1)
            $shown = $all | ForEach-Object { $_ -is [Management.Automation.ErrorRecord] ? "$_" : $_ -is [Management.Automation.WarningRecord] ? "WARNING: $_" : $_ } | Get-Shown
            if ($block.Groups[2].Success) { $shown -replace '\s' | Should -BeExactly ($block.Groups[2].Value -replace '\s') -Because $shown }
            else { $all | Where-Object { $_ -is [Management.Automation.ErrorRecord] } | Should -BeNullOrEmpty }
        }
    }

    It 'link only to files that exist' {
        $links = Get-Item "$Root/README.md", "$Root/docs/*.md", "$Root/docs/cmdlets/*.md" | Select-String '(?<=\]\()[^)#]+' -AllMatches

        $links | ForEach-Object { $from = Split-Path $_.Path; $_.Matches.Value | Where-Object { -not (Test-Path "$from/$_") } } | Should -BeNullOrEmpty
    }
}
