BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Split-TeLsa' {
    It 'passes on what fits, to the octet, and counts authentication' {
        $lsa = ConvertFrom-TeLsa $Vector['three levels']

        [object]::ReferenceEquals(($lsa | Split-TeLsa -Mtu 248), $lsa) | Should -BeTrue
        $lsa | Split-TeLsa -Mtu 247 | Should -HaveCount 2
        $lsa | Split-TeLsa -Mtu 263 -Authentication Md5 | Should -HaveCount 2
    }

    It 'gives the pieces of a flush the IDs of the pieces that it flushes' {
        $lsa = ConvertFrom-TeLsa $Vector['three levels']

        $lsa, ($lsa | Set-TeLsa -Withdraw) | Split-TeLsa -Mtu 180 | Get-TeLink | Should -BeNullOrEmpty
    }

    It 'parts what changes from what does not' {
        $static, $dynamic = ConvertFrom-TeLsa $Vector['three levels'] | Split-TeLsa -SeparateStatic

        $static.Tlv[0].SubTlv.Type | Should -Be 1, 2, 3, 4, 5, 6, 7, 9
        $dynamic.Tlv[0].SubTlv.Type | Should -Be 1, 2, 3, 8, 15
    }

    It 'gives the smallest MTU that would do, and goes on with the rest' {
        $run = Invoke-Captured { Get-TeLsa "$Frr/fragmented.pcap" -WarningAction Ignore -Kind Link |
            ForEach-Object { $_, (New-Link 1 2) } | Split-TeLsa }
        $least = $run.Error[0].Exception.MinimumMtu

        $run.ErrorId | Should -Be 'CannotFit'
        "$($run.Error)" | Should -BeLike "*would do is $least."
        $run.Output | Should -HaveCount 1
        $run.Error[0].TargetObject | Split-TeLsa -Mtu $least -ErrorAction Stop |
            Test-TeLsa -Mtu $least -Severity Error, Warning | Should -BeNullOrEmpty
    }

    It 'leaves links whole that a receiver could not tell apart, and says so' {
        $run = Invoke-Captured { Split-TeLsa "$PSScriptRoot/data/cases/unnum-srlg.pcap" -SeparateStatic -Mtu 150 |
            Get-TeLink }

        $run.Output.Srlg | Should -Be 100, 200, 100, 200
        $run.Warning | Should -HaveCount 4
        $run.Warning[0] | Should -BeLike '*1.0.0.1 is left whole*does not fit MTU 150*'
    }

    It 'keeps the adjacencies of real routers through <name>' -ForEach @(
        @{ Name = 'a split'; Step = { $input | Split-TeLsa -SeparateStatic } }
        @{ Name = 'a join'; Step = { $input | Split-TeLsa -SeparateStatic | Join-TeLsa } }
        @{ Name = 'a conversion'; Step = { $input | Convert-TeFormat Draft } }
        @{ Name = 'a conversion and back'; Step = { $input | Convert-TeFormat Draft | Convert-TeFormat OspfV2 } }
    ) {
        $WarningPreference = 'SilentlyContinue'
        $file = "$PSScriptRoot/data/cases/frr-dead-router-and-unnumbered.pcap"
        $inWords = { "$($_.AdvertisingRouter) $($_.Neighbor) $($_.Adjacency)" }
        $expected = Get-TeLink $file | ForEach-Object $inWords | Sort-Object

        $expected -like '* Down' | Should -HaveCount 2
        Get-TeLsa $file | & $Step | Get-TeLink | ForEach-Object $inWords | Sort-Object | Should -Be $expected
    }
}
