BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Folder = "$Root/Tests/data/radio-plans"
    $Radio = "$Folder/with-router-ids.csv"
}

# Each of these files holds the same plan.
Describe 'The radio plan in <_>' -ForEach @(
    'with-router-ids.csv', 'availability-at-rate.csv', 'columns-per-modulation.csv', 'row-per-modulation.csv'
    'row-per-modulation-merged.xlsx', 'two-heading-rows.xlsx'
) {
    BeforeAll { $lsas = Get-TeLsa "$Folder/$_" }

    It 'gives every known outage' {
        $figures = Get-Content "$Folder/expected.json" -Raw -Encoding utf8 | ConvertFrom-Json
        $figures | Should -HaveCount 16
        foreach ($known in $figures) {
            $row = $lsas | Measure-TeAvailability Hub $known.site -Bandwidth $known.bandwidth
            $correlated = $lsas | Measure-TeAvailability Hub $known.site -Bandwidth $known.bandwidth -FadeCorrelation 0.8

            [math]::Abs($row.Unavailability / $known.independent - 1) | Should -BeLessThan 1e-9 -Because $known
            [math]::Abs($row.StormUnavailability / $known.storm - 1) | Should -BeLessThan 1e-9 -Because $known
            [math]::Abs($correlated.Unavailability / $known.correlated - 1) | Should -BeLessThan 1e-6 -Because $known
        }
    }
}

Describe 'Measure-TeAvailability for several sites' {
    It 'lists every other site, worst first' {
        $rows = Measure-TeAvailability Hub -Path $Radio -Bandwidth 100M -Target 99.995%

        $rows.ToName[0..2] | Should -Be 'Quarry', 'Ridge-2', 'Old Mill'
        $rows.Verdict | Should -Be Misses, Misses, AtRisk, AtRisk, AtRisk, Meets, Meets, Meets
        $rows[0].Weakest[0].Name | Should -Be 'Old Mill - Ridge-2'
        $rows | Get-Shown | Should -Match 'Old Mill +>99.9999% +<1 s +47.3 min AtRisk'
    }

    It 'takes <To>' -ForEach @(
        @{ To = 'Depot', 'Quarry'; Sites = 'Quarry', 'Depot' }
        @{ To = 'h*'; Sites = 'Harbour' }
        @{ To = '*r?', 'Quarry', '192.0.2.9'; Sites = 'Quarry', 'Mühlberg', 'Depot' }
    ) {
        (Measure-TeAvailability Hub $To -Path $Radio -Bandwidth 100M).ToName | Should -Be $Sites
    }

    It 'keeps the steps of each site together' {
        $rows = Measure-TeAvailability hub lake, farm -Path "$Samples/backhaul-plan.csv"

        $rows.ToName | Should -Be farm, farm, farm, lake, lake, lake, lake
    }

    It 'loses only <_>, which is no site' -ForEach 'nowhere', 'x*', 'Hub' {
        $site = $_
        $run = Invoke-Captured { Measure-TeAvailability Hub $site, Depot -Path $Radio -Bandwidth 100M }

        $run.ErrorId | Should -Be ($site -eq 'Hub' ? 'InvalidValue' : 'RouterNotFound')
        $run.Output.ToName | Should -Be Depot
    }

    It 'puts the sites that it cannot reach first, and leaves out an excluded one' {
        $run = Invoke-Captured { Measure-TeAvailability Hub -Path $Radio -Bandwidth 100M -Target 99% -ExcludeRouter Ridge-2 }

        $run.Output | Should -HaveCount 7
        $run.Output[0].ToName, $run.Output[0].Availability, $run.Output[0].Verdict | Should -Be Quarry, 0, Misses
        $run.Warning | Should -Match 'never a path'
    }

    It 'keeps a row for a site in another area' {
        $links = @(New-LinkPair 1 2) + @(New-Link 2 3 @{ Area = 1 }; New-Link 3 2 @{ Area = 1 })

        $run = Invoke-Captured { $links | Measure-TeAvailability 192.0.2.1 -FixedAvailability 0.999 -Target 0.99 }

        $run.Output.Verdict | Should -Be Misses, Meets
        $run.Output | Get-Shown | Should -Match '>=0%'
        $run.Warning | Should -Match 'cannot be measured'
    }

    It 'refuses <Asked.Keys> <Asked.Values>' -ForEach @(
        @{ Asked = @{ FadeCorrelation = 1.5 } }
        @{ Asked = @{ FadeCorrelation = [double]::NaN } }
        @{ Asked = @{ Target = 99.99 } }
    ) {
        (Invoke-Captured { Measure-TeAvailability Hub -Path $Radio @Asked }).ErrorId | Should -Be InvalidValue
    }

    It 'shows progress and stops on Ctrl+C' {
        $links = foreach ($a in 2..18) { 1..($a - 1) | ForEach-Object { New-LinkPair $a $_ @{ AvailabilityLevel = '99%=1G' } } }
        $links | Export-TeLsa "$TestDrive/dense.pcap"
        $watch = Start-Watched "Measure-TeAvailability 192.0.2.1 -Path '$TestDrive/dense.pcap' -FadeCorrelation 0.5"

        Wait-Until { $watch.Shell.Streams.Progress.Activity -contains 'Measure-TeAvailability' } 'progress'
        $watch.Shell.Stop()

        $watch.Shell.InvocationStateInfo.State | Should -Be Stopped
        $watch.Output | Should -BeNullOrEmpty
    }
}

Describe 'The verdict on a service' {
    BeforeAll { $asked = @{ Service = "$Samples/backhaul-services.csv"; Path = "$Samples/backhaul-plan.csv" } }

    It 'is in its row' {
        $shown = Test-TeService @asked -WarningAction Ignore | Get-Shown

        $shown | Should -Match 'lake-voice +Placed +Misses +10.5 min +5.26 min'
        $shown | Should -Match 'mill-5g +Placed +Meets'
    }

    It 'is Meets for each one that -EndToEnd places' {
        $placed = Test-TeService @asked -EndToEnd | Where-Object Status -EQ Placed

        $placed.Name | Should -Be lake-5g, mill-5g, farm-office
        $placed.Verdict | Should -Be Meets, Meets, Meets
    }
}
