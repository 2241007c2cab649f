BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Ring = @{ Path = "$Samples/microwave-ring.pcap"; From = '192.0.2.1'; To = '192.0.2.4' }
    $Cases = "$PSScriptRoot/data/cases"
}

Describe 'Find-TePathPair' {
    AfterEach { Clear-TeLsa }

    It 'gives both ways round a ring, the cheaper first, and their availability together' {
        $pair = Find-TePathPair @Ring -Bandwidth 200M

        $pair.Primary.Cost, $pair.Backup.Cost, $pair.Cost, $pair.IsExact | Should -Be 30, 45, 75, $true
        $pair.Unavailability | Should -Be ($pair.Primary.Unavailability * $pair.Backup.Unavailability)
        [math]::Round($pair.Downtime.TotalSeconds) | Should -Be 10
        "$($pair.Assumption)" | Should -BeLike '*fade independently*'
        $pair.StormAvailability | Should -Be 0.9999
    }

    It 'costs <Cost> when disjoint by <By>' -ForEach @(
        @{ By = 'Link'; Cost = 42 }
        @{ By = 'Srlg'; Cost = 42 }
        @{ By = 'Router'; Cost = 60 }
        @{ By = 'Router', 'Srlg'; Cost = 61 }
    ) {
        (Find-TePathPair 192.0.2.1 192.0.2.3 -Path "$Cases/bowtie.pcap" -DisjointBy $By).Cost | Should -Be $Cost
    }

    It 'uses parallel links, and not a dead router' {
        $file = "$Cases/frr-dead-router-and-unnumbered.pcap"

        (Get-TeLsa $file | Find-TePathPair 192.0.2.1 192.0.2.3).Cost | Should -Be 200
        (Find-TePathPair 192.0.2.1 192.0.2.3 -Path $file -IgnoreAdjacency).Cost | Should -Be 120
    }

    It 'holds each path to the constraints, and names what every path shares' {
        Import-TeLsa $Ring.Path -RouterName @{ '192.0.2.1' = 'hub'; '192.0.2.2' = 'ridge'; '192.0.2.4' = 'port' }

        $record = (Invoke-Captured { Find-TePathPair hub port -ExcludeRouter 192.0.2.6 -DisjointBy Router }).Error[0]

        $record.FullyQualifiedErrorId | Should -BeLike 'NoPathPair,*'
        "$record" | Should -BeLike '*from hub (192.0.2.1)*link hub -> ridge*router ridge (192.0.2.2)*'
        $record.Exception.Shared | Should -HaveCount 5
    }

    It 'says why when there is not even one path, and refuses equal ends' {
        $run = Invoke-Captured {
            Find-TePathPair @Ring -MaxHops 2
            Find-TePathPair 192.0.2.1 192.0.2.1 -Path $Ring.Path
        }

        $run.ErrorId | Should -Be 'NoPath', 'InvalidValue'
        "$($run.Error[0])" | Should -BeLike '*shortest path has 3 hops*'
    }

    It 'works on a network without any TE' {
        $pair = Find-TePathPair 192.0.2.1 192.0.2.2 -Path "$PSScriptRoot/data/host-router.hex" -IncludeIgp -Metric Igp

        $pair.Primary.Cost, $pair.Backup.Cost | Should -Be 10, 110
        $pair.Availability | Should -Be 1
    }

    It 'counts a path without levels as fixed beside a radio path' {
        $radio = New-LinkPair 1 2 @{ AvailabilityLevel = '99.9%=100M' }
        $fibre = 1, 2 | ForEach-Object { New-LinkPair $_ 3 }

        $pair = $radio + $fibre | Find-TePathPair 192.0.2.1 192.0.2.2

        $pair.Availability | Should -Be 1
        "$($pair.Assumption)" | Should -BeLike '*fixed link with 100%*'
    }
}
