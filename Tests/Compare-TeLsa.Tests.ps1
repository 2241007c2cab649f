BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Compare-TeLsa' {
    It 'shows the bandwidth changes and the link that went down in the FRR capture' {
        $changes = Compare-TeLsa -Timeline "$Frr/any-sll2.pcap" | Where-Object Change -NE Added

        $changes | ForEach-Object { "$($_.Change) $($_.AdvertisingRouter) $($_.Property) $(@($_.Before)[-1]) $(@($_.After)[-1])".Trim() } | Should -Be @(
            'Changed 192.0.2.1 UnreservedBandwidth 2400000000 800000000', 'Changed 192.0.2.1 UnreservedBandwidth 800000000 400000000'
            'Changed 192.0.2.4 MaxBandwidth 1544000 2048000', 'Removed 192.0.2.3', 'Removed 192.0.2.5'
        )
        $changes.Time | Should -Be ($changes.Time | Sort-Object)
        $changes | Get-Shown | Should -Match '(?s)Time: 20.*1\.544 Mbps +2\.048 Mbps'
    }

    It 'shows both values on a terminal of 80 columns' {
        Compare-TeLsa -Timeline "$Frr/any-sll2.pcap" | Out-String -Width 80 | Should -Match '1\.544 Mbps +2\.048 Mbps'
    }

    It 'sees no change in a refresh, a new instance, a split or the rounding of text' {
        $lsas = Get-TeLsa "$Frr/any-sll2.pcap"

        Compare-TeLsa $lsas ($lsas | Set-TeLsa -Instance { $_.Instance + 50 } | Split-TeLsa -SeparateStatic) | Should -BeNullOrEmpty
        Compare-TeLsa "$Frr/any-sll2.pcap" "$Frr/show/database-opaque-a*.txt" | Should -BeNullOrEmpty
    }

    It 'sees a change just beyond that rounding, and a small one between captures' {
        $printed = Get-TeLsa "$Samples/frr-show.txt" | Select-Object -First 1
        $exact = Get-TeLsa "$Frr/any-sll2.pcap" | Select-Object -First 1

        (Compare-TeLsa $printed ($exact | Set-TeLsa -MaxBandwidth 10.0001G)).Property | Should -Be 'MaxBandwidth'
        (Compare-TeLsa $exact ($exact | Set-TeLsa -MaxBandwidth 10.00001G)).Property | Should -Be 'MaxBandwidth'
    }

    It 'does not take what text cannot show for removed' {
        $captured = Get-TeLsa "$Frr/unknown-subtlvs.pcap" -All | Where-Object Sequence -EQ 0x80000001

        Compare-TeLsa $captured "$Frr/show/unknown-subtlvs.txt" -WarningAction Ignore | Should -BeNullOrEmpty
    }

    It 'compares with the pipeline or the working database' {
        Import-TeLsa "$Samples/rain-fade.pcap"

        (Compare-TeLsa "$Samples/microwave-ring.pcap" -Property MaxReservableBandwidth).After | Should -Be 1e8, 1e8
        (New-Link 1 3 | Compare-TeLsa (New-Link 1 2)) | ForEach-Object { "$($_.Change) $($_.Neighbor)" } | Should -Be 'Removed 192.0.2.2', 'Added 192.0.2.3'
        Clear-TeLsa
    }

    It 'does not take a missing file for a network that has gone' {
        $run = Invoke-Captured { Compare-TeLsa "$Samples/one-way.pcap" "$TestDrive/none.pcap" }

        $run.ErrorId | Should -Be 'PathNotFound'
        $run.Output | Should -BeNullOrEmpty
    }
}

Describe 'Compare-TeLsa on an input that cannot answer' {
    It 'warns of a process that is not there, so that no changes do not pass for good news' {
        $pair = Invoke-Captured { Compare-TeLsa "$Samples/microwave-ring.pcap" "$Samples/rain-fade.pcap" -Process 10 }
        $timeline = Invoke-Captured { Compare-TeLsa -Timeline "$Samples/rain-fade.pcap" -Process 10 }

        $pair.Warning | Should -BeLike 'An input has no LSA of process 10. It has only process 0.*'
        $timeline.Warning | Should -BeLike 'An input has no LSA of process 10.*'
    }

    It 'does not call the links without TE removed because the later state has no Router-LSAs' {
        $lab = "$PSScriptRoot/data/frr-igp"

        $run = Invoke-Captured { Compare-TeLsa "$lab/before.pcap" "$lab/show/database-opaque-area.txt" -IncludeIgp }

        $run.Output | Should -BeNullOrEmpty
        "$($run.Warning)" | Should -Match 'The later state has no Router-LSAs'
    }
}

Describe 'A change of Availability' {
    It 'shows each level with its bandwidth' {
        $before = New-Link 1 2 | Set-TeLsa -AvailabilityLevel @{ 0.99999 = '100M' }
        $after = $before | Set-TeLsa -AvailabilityLevel @{ 0.999 = '400M' }

        $change = Compare-TeLsa $before $after -Property Availability

        "$change" | Should -BeLike '*: Availability 100 Mbps at 99.999% -> 400 Mbps at 99.9%'
    }

    It 'shows a prefix that came and went, in a timeline and between two states' {
        $file = "$PSScriptRoot/data/cases/prefix-comes-and-goes.pcap"
        $played = Compare-TeLsa -Timeline $file -IncludeIgp -Property Prefix | Where-Object Prefix -eq '203.0.113.9/32'
        $compared = Compare-TeLsa "$PSScriptRoot/data/frr-igp/before.pcap" "$PSScriptRoot/data/frr-igp/whole.pcap" -IncludeIgp

        $played.Change | Should -Be 'Added', 'Removed'
        $played | Out-String | Should -BeLike '*203.0.113.9/32*'
        ($compared | Where-Object Prefix).Prefix | Should -Be '198.51.100.36/30', '198.51.100.36/30'
    }
}
