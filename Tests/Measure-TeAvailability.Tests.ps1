BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $WithoutTe = "$Root/Tests/data/ring-without-te.hex"
    $Plan = "$Samples/backhaul-plan.csv"
    $Mesh = "$Root/Tests/data/vectors/mesh.pcap"

    function New-Grid([int] $Side) {
        foreach ($cell in 1..($Side * $Side)) {
            if ($cell % $Side) { New-LinkPair $cell ($cell + 1) }
            if ($cell + $Side -le $Side * $Side) { New-LinkPair $cell ($cell + $Side) }
        }
    }
}

Describe 'Measure-TeAvailability' {
    It 'gives the brute-force answers for the mesh' {
        $lsas = Get-TeLsa $Mesh
        foreach ($query in (Get-Content "$Root/Tests/data/vectors/mesh.json" -Raw | ConvertFrom-Json).queries) {
            $row = $lsas | Measure-TeAvailability $query.source $query.target -Bandwidth $query.bandwidth

            [math]::Abs($row.Unavailability / $query.meshUnavailability - 1) | Should -BeLessThan 1e-9
        }
    }

    It 'has a row for each step, and takes names' {
        $table = Measure-TeAvailability hub farm -Path $Plan

        $table.Bandwidth | Should -Be 50e6, 100e6, 200e6
        $table.Downtime | ForEach-Object { [int] $_.TotalMinutes } | Should -Be 5, 53, 526
        $table | ForEach-Object { $_.Weakest[0].Name | Should -Be 'lake - farm' }
        "$($table[1].BestPath)" | Should -Be 'hub -> ridge -> tower -> lake -> farm'
    }

    It 'says what it assumes' {
        $row = Measure-TeAvailability hub lake -Path $Plan -Bandwidth 100M

        $row.Assumption[0] | Should -Match 'fade independently'
        $row.Assumption -match 'no availability levels.*hub - depot' | Should -HaveCount 1
        $row | Get-Shown | Should -Match 'hub to lake, if links fade independently'
    }

    It 'takes the link constraints' {
        (Measure-TeAvailability hub tower -Path $Plan -Bandwidth 100M -ExcludeSrlg 7).Availability | Should -Be 0.9999800001
        (Measure-TeAvailability hub depot -Path $Plan -Bandwidth 1G -FixedAvailability 99.5%).Availability | Should -Be 0.995
    }

    It 'gives 0 and the reason where there is never a path' {
        $run = Invoke-Captured { Measure-TeAvailability hub lake -Path $Plan -Bandwidth 2G }

        $run.Output.Availability | Should -Be 0
        $run.Warning | Should -Match 'most bandwidth that would get through is 400 Mbps'
    }

    It 'warns where 100% is only the default for links without levels' {
        (Invoke-Captured { Measure-TeAvailability hub depot -Path $Plan }).Warning | Should -Match '-FixedAvailability'
    }

    It 'never shows a path that can fail as 100%' {
        $links = 3..7 | ForEach-Object { New-LinkPair 1 $_; New-LinkPair $_ 2 }

        $links | Measure-TeAvailability 192.0.2.1 192.0.2.2 -FixedAvailability 0.99999 | Get-Shown | Should -Match '>99\.9999% +<1 s'
    }

    It 'leaves out the links of a dead router' {
        $asked = @{ From = '192.0.2.1'; To = '192.0.2.3'; Path = "$Root/Tests/data/cases/dead-router-lan.pcap"; FixedAvailability = 0.9 }

        (Measure-TeAvailability @asked)[0].Availability | Should -Be 0.81
        (Measure-TeAvailability @asked -IgnoreAdjacency)[0].Availability | Should -BeGreaterThan 0.9
    }

    It 'works on a network with no TE' {
        $row = Measure-TeAvailability 192.0.2.1 192.0.2.3 -Path $WithoutTe -IncludeIgp -FixedAvailability 0.9

        $row.Bandwidth | Should -BeNull
        [math]::Round($row.Unavailability, 12) | Should -Be 0.0361
    }

    It 'gives bounds, and says so, for a network that is too dense' {
        $links = foreach ($a in 2..18) { 1..($a - 1) | ForEach-Object { New-LinkPair $a $_ } }

        $run = Invoke-Captured { $links | Measure-TeAvailability 192.0.2.1 192.0.2.2 -FixedAvailability 0.999 }

        # To first order, the outage is that of the 17 links around either end.
        $run.Output.IsExact | Should -BeFalse
        $run.Output.MinUnavailability | Should -BeLessOrEqual 2.001e-51
        $run.Output.Unavailability | Should -BeGreaterOrEqual 2e-51
        $run.Warning | Should -Match 'not exact'
        $run.Output | Get-Shown | Should -Match '>99\.9999%'
    }

    It 'shows progress and stops on Ctrl+C' {
        New-Grid 13 | Export-TeLsa "$TestDrive/grid.pcap"
        $watch = Start-Watched "Measure-TeAvailability 192.0.2.1 192.0.2.169 -Path '$TestDrive/grid.pcap' -FixedAvailability 0.5"

        Wait-Until { $watch.Shell.Streams.Progress.Activity -contains 'Measure-TeAvailability' } 'progress'
        $watch.Shell.Stop()

        $watch.Shell.InvocationStateInfo.State | Should -Be Stopped
        $watch.Output | Should -BeNullOrEmpty
    }

    It 'refuses <Case>' -ForEach @(
        @{ Case = 'an unknown router'; Asked = @{ To = 'nowhere' }; Id = 'RouterNotFound' }
        @{ Case = 'the same router twice'; Asked = @{ To = 'hub' }; Id = 'InvalidValue' }
        @{ Case = 'an excluded end'; Asked = @{ To = 'lake'; ExcludeRouter = 'lake' }; Id = 'InvalidValue' }
        @{ Case = 'an availability above 1'; Asked = @{ To = 'lake'; FixedAvailability = 120 }; Id = 'InvalidValue' }
    ) {
        (Invoke-Captured { Measure-TeAvailability -From hub -Path $Plan @Asked }).ErrorId | Should -Be $Id
    }
}
