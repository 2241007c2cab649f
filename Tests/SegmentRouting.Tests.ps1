BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Cases = "$Root/Tests/data/cases/segments"
    Import-TeLsa "$Samples/areas.pcap" -RouterName "$Samples/areas-hosts.txt"

    # Routers 192.0.2.1 and .2 with no TE LSA. Only the first has attributes: for an SR policy, metric 20 and 250 us.
    $WithoutTe = @(
        '00010201c0000201c0000201800000016bbe003000000002c0000202c63364010100000ac6336400fffffffc0300000a'
        '0001020a08000001c0000201800000012f6700580001004001000000c0000202c63364010002000760000000003a99000007000000080004c6336402000a001804000000400000000016000400000014000c0004000000fa'
    )
}

Describe 'Get-TeSid' {
    It 'gives the index, label and flags that r5 was configured with' {
        $sid = Get-TeSid -Router r5 -Kind Prefix

        "$($sid.Prefix) $($sid.Index) $($sid.Label) $($sid.Algorithm) $($sid.Flag)" | Should -Be '192.0.2.196/32 606 16606 0 NP E'
    }

    It 'names the designated router as the neighbor on a LAN' {
        (Get-TeSid -Router r1 | Where-Object { $_.Link.LocalAddress -eq '203.0.113.1' }).Neighbor | Select-Object -Unique | Should -Be '192.0.2.196'
    }

    It 'has no label for an index outside the SRGB' {
        (Get-TeSid "$Cases/sid-faults.pcap" | Where-Object Index -EQ 9000).Label | Should -BeNullOrEmpty
    }

    It 'says so when there is no SID' {
        (Invoke-Captured { Get-TeSid "$Samples/microwave-ring.pcap" }).Warning | Should -BeLike 'The input has no SID*'
    }
}

Describe 'Nodes, links and routes' {
    It 'have their SIDs and labels' {
        $node = Get-TeNode -Router r2 -Area 0

        "$($node.NodeSid) $($node.Srgb) $($node.Srlb) $($node.Msd)" | Should -Be '739 30000-33999 15000-15999 8'
        (Get-TeRoute r1 r3).Label | Should -Be 30822, 30822
    }

    It 'have the attributes of RFC 9492 without a TE LSA' {
        $link = $WithoutTe | Get-TeLink -IncludeIgp | Where-Object Delay -LT 1000

        "$($link.IsTe) $($link.TeMetric) $($link.Delay) $($link.AdjacencySid)" | Should -Be 'False 20 250 15001'
    }
}

Describe '-SegmentRouting' {
    It 'routes on the attributes that only RFC 9492 gives' {
        $with = @{ From = '192.0.2.1'; To = '192.0.2.2'; SegmentRouting = $true; AllowOneWay = $true; WarningAction = 'Ignore' }
        $path = $WithoutTe | Find-TePath @with -Metric Delay

        $path.Cost | Should -Be 250
        $path.Assumption -join ' ' | Should -BeLike '*shutting it down*'
        (Invoke-Captured { $WithoutTe | Find-TePath @with -MaxDelay 200 }).ErrorId | Should -Be 'NoPath'
    }

    It 'says which attributes a path used' {
        $rsvp = Find-TePath 192.0.2.1 192.0.2.3 -Path "$Cases/asla-differs.pcap"
        $result = Invoke-Captured { Find-TePath 192.0.2.1 192.0.2.3 -Path "$Cases/asla-differs.pcap" -SegmentRouting }

        $rsvp.Cost | Should -Be 10
        $rsvp.Assumption | Should -BeLike '*other values for segment routing*TE LSA are used*'
        "$($result.Output) $($result.Output.Cost)" | Should -Be '192.0.2.1 -> 192.0.2.2 -> 192.0.2.3 20'
        $result.Warning | Should -BeLike 'No segment list*192.0.2.1 does not advertise segment routing.'
    }

    It 'pins both paths of a pair' {
        $pair = Find-TePathPair r1 r3 -SegmentRouting

        $pair.Primary.Segment.Kind | Should -Be 'Adjacency'
        $pair.Backup.LabelStack | Should -Be 30822
    }

    It 'does not use an index that is outside the SRGB' {
        $result = Invoke-Captured { Find-TePath 192.0.2.1 192.0.2.3 -Path "$Cases/sid-faults.pcap" -SegmentRouting }

        $result.Output.Segment | Should -BeNullOrEmpty
        $result.Warning | Should -BeLike 'No segment list*'
    }
}
