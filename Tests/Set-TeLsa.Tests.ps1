BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Set-TeLsa' {
    It 'changes only what it is asked to, and steps the sequence number' {
        $before = Get-TeLsa "$Frr/unknown-subtlvs.pcap" -All | Where-Object TeMetric -EQ 1004 | Select-Object -First 1

        $after = $before | Set-TeLsa -TeMetric 5

        $after.Hex.Substring(40) | Should -Be $before.Hex.Substring(40).Replace('00050004000003ec', '0005000400000005')
        $after.Sequence, $after.ChecksumValid, $before.TeMetric | Should -Be ($before.Sequence + 1), $true, 1004
    }

    It 'removes what is set to $null, and runs a script block on each LSA' {
        $lsa = ConvertFrom-TeLsa $Vector['plain link'] | Set-TeLsa -AdminGroup $null -TeMetric { $_.TeMetric * 2 } -RemoveSubTlv 8

        $lsa.Tlv[0].SubTlv.Type | Should -Be 1, 2, 3, 4, 5, 6, 7
        $lsa.TeMetric | Should -Be 20
    }

    It 'keeps a bandwidth without a unit, and warns once' {
        $run = Invoke-Captured { (New-Link 1 2), (New-Link 2 1) | Set-TeLsa -MaxBandwidth 400 }

        $run.Output.MaxBandwidth | Should -Be 400, 400
        $run.Warning | Should -HaveCount 1
        $run.Warning | Should -BeLike 'MaxBandwidth: 400 has no unit*'
    }

    It 'takes new values by property name' {
        ([pscustomobject] @{ TeMetric = 9; AdminGroup = '' } | Set-TeLsa -InputObject (ConvertFrom-TeLsa $Vector['plain link'])) | ForEach-Object { $_.TeMetric, $_.AdminGroup } | Should -Be 9, 5
    }

    It 'gives the flush with -Withdraw' {
        (ConvertFrom-TeLsa $RouterLsa | Set-TeLsa -Withdraw).Hex | Should -Be "0e10$($RouterLsa.Substring(4))"
    }

    It 'refuses a new fault, but not one that the LSA had' {
        (Invoke-Captured { New-Link 1 2 | Set-TeLsa -MaxBandwidth -8 }).ErrorId | Should -Be 'InvalidBandwidth'
        (ConvertFrom-TeLsa $Vector['level above one'] | Set-TeLsa -TeMetric 1).TeMetric | Should -Be 1
    }

    It 'does not wrap the last sequence number' {
        (Invoke-Captured { New-Link 1 2 @{ Sequence = 0x7fffffff } | Set-TeLsa -TeMetric 1 }).ErrorId | Should -Be 'SequenceExhausted'
    }
}

Describe 'Set-TeLsa -IgpMetric' {
    BeforeAll { $Dead = "$Samples/dead-router.pcap" }

    It 'warns once that the Router-LSAs give the cost, also for a stream: <_>' -ForEach $false, $true {
        $all = $_

        $result = Invoke-Captured { Get-TeLsa $Dead -All:$all -Neighbor 192.0.2.3 | Set-TeLsa -IgpMetric 7 }

        $result.Warning | Should -HaveCount 1
        $result.Warning | Should -BeLike "*no effect*New-TeScenario -IgpMetric @{ 'a->b' = 100 }."
        $result.Output[0].IgpMetric | Should -Be 7
    }

    It 'does not warn where the link then has that cost' {
        $result = Invoke-Captured {
            Get-TeLsa "$Samples/optical-ring.pcap" -Kind Link | Set-TeLsa -IgpMetric 7 | Get-TeLink
            New-Link 1 2 | Set-TeLsa -IgpMetric 7 | Get-TeLink
        }
        $same = Get-TeLink $Dead -Neighbor 192.0.2.3 | Select-Object -First 1

        $result.Output.IgpMetric | Should -Be (@(7) * 9)
        $result.Warning | Should -BeNullOrEmpty
        (Invoke-Captured { $same.Lsa | Set-TeLsa -IgpMetric $same.IgpMetric }).Warning | Should -BeNullOrEmpty
    }
}

Describe 'Set-TeLsa on the output of Get-TeLink' {
    It 'changes the LSA of the link, and only what was named' {
        $link = Get-TeLink "$Samples/microwave-ring.pcap" | Select-Object -First 1
        $edited = $link | Set-TeLsa -TeMetric 777

        (Compare-TeLsa $link.Lsa $edited | ForEach-Object { "$($_.Property) $($_.After)" }) | Should -Be 'TeMetric 777'
    }

    It 'refuses a link that is split or has no TE LSA, and goes on' {
        $whole = Get-TeLsa "$Samples/microwave-ring.pcap" | Where-Object Kind -EQ Link | Select-Object -First 1
        $plain = Get-TeLink "$Samples/areas.pcap" -IncludeIgp -WarningAction Ignore | Where-Object IsTe -EQ $false | Select-Object -First 1
        $links = ($whole | Split-TeLsa -SeparateStatic | Get-TeLink), $plain, ($whole | Get-TeLink)
        $result = Invoke-Captured { $links | Set-TeLsa -TeMetric 777 }

        $result.ErrorId | Should -Be 'InvalidValue', 'NotAnLsa'
        $result.Output.TeMetric | Should -Be 777
    }
}
