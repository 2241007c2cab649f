BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Plain = @{
        AdvertisingRouter = '192.0.2.1'; Instance = 1; Options = 0x42; Neighbor = '192.0.2.2'
        LocalAddress = '198.51.100.1'; RemoteAddress = '198.51.100.2'
        TeMetric = 10; MaxBandwidth = '400M'; MaxReservableBandwidth = 4e8; UnreservedBandwidth = '400 Mbit/s'
        AdminGroup = 5
    }
}

Describe 'New-TeLsa' {
    It 'builds the octets of an independent encoder' {
        (New-TeLsa @Plain).Hex | Should -Be $Vector['plain link']
        (New-TeLsa @Plain -DoNotAge).Hex | Should -Be $Vector['DoNotAge']
        (New-TeLsa @Plain -AvailabilityLevel @{ '99.9%' = '400M' }).Hex | Should -Be $Vector['exactly three nines']
    }

    It 'takes what PowerShell makes of hex literals, and raw sub-TLVs' {
        $subTlv = @{ 32768 = [byte[]] (1, 2, 3) }
        $lsa = New-Link 1 2 @{ AdminGroup = 0x80000000; Sequence = 0x80000005; SubTlv = $subTlv }

        $lsa.AdminGroup, $lsa.Sequence | Should -Be 2147483648, 0x80000005
        $lsa.Hex | Should -BeLike '*8000000301020300'
    }

    It 'reads rows with empty cells and lists, and names the row and column of a bad one' {
        $run = Invoke-Captured {
            'Advertising Router, neighbor,te_metric,Srlg,AvailabilityLevel,Notes',
                '192.0.2.1,192.0.2.2,,101;102,99.9%=400M;99.999%=100M,x', '192.0.2.1,192.0.2.3,ten,,,', ',,,,,',
                '192.0.2.1, 192.0.2.4 ,7,,,y' |
                ConvertFrom-Csv | New-TeLsa
        }

        $run.Output.Neighbor | Should -Be '192.0.2.2', '192.0.2.4'
        $run.Output[0].TeMetric, "$($run.Output[0].Srlg)", $run.Output[0].Availability, $run.Output[1].Srlg.Count |
            Should -Be $null, '101 102', 0.99999, 0
        "$($run.Error)" | Should -BeLike "Row 2: TeMetric: 'ten' is not*"
        $run.Warning | Should -BeLike "Column 'Notes'*"
    }

    It "takes a planner's headings, and gives both directions and the names of an A end and a B end" {
        $run = Invoke-Captured { Import-Csv "$Root/Tests/data/plans/plan.csv" -Encoding UTF8 | New-TeLsa }

        $run.Output | Should -HaveCount 10
        $back = $run.Output[1]
        $back.AdvertisingRouter, "$($back.LocalAddress)", $back.Delay, "$($back.AvailabilityLevel.Bandwidth)" |
            Should -Be '192.0.2.98', '198.51.100.2', 250, '362500000 90625000'
        ($run.Output | Get-TeNode | Where-Object RouterId -EQ '192.0.2.64').Name | Should -Be 'Nordturm'
        $run.Warning | Should -BeLike "Column 'Notes' is not used*"
    }

    It 'passes over a row of units and a total' {
        $rows = 'Router ID,Neighbour,Capacity', ',,Mbit/s', '192.0.2.1,192.0.2.2,400', 'Total,,400' | ConvertFrom-Csv
        $run = Invoke-Captured { $rows | New-TeLsa }

        $run.Output.MaxBandwidth | Should -Be 4e8
        $run.Warning + $run.Error | Should -BeNullOrEmpty
    }

    It 'swaps the two ends under -BothWays, and keeps the interface for the near end' {
        $there, $back = New-TeLsa @Plain -LocalId 7 -RemoteId 9 -Interface ge0 -BothWays

        $back.AdvertisingRouter, $back.Neighbor | Should -Be '192.0.2.2', '192.0.2.1'
        "$($back.LocalAddress)", $back.LocalId, $back.RemoteId, $back.TeMetric | Should -Be '198.51.100.2', 9, 7, 10
        $there.Interface, $back.Interface | Should -Be 'ge0', $null
    }

    It 'adds no way back under -BothWays that a row already gives' {
        Import-Csv "$Samples/links.csv" | New-TeLsa -BothWays |
            Should -HaveCount (Import-Csv "$Samples/links.csv").Count
    }

    It 'keeps <Cell> under <Heading> as <Value>, and warns once' -ForEach @(
        @{ Heading = 'MaxBandwidth'; Cell = '400'; Value = 400; Says = '*400 has no unit*used as 400 bit/s. 2 rows*' }
        @{ Heading = 'MaxBandwidth'; Cell = '1.250 Mbit/s'; Value = 1.25e6; Says = '*could be 1.25 or 1250*' }
        @{ Heading = 'Delay'; Cell = '1.000'; Value = 1; Says = '*could be 1 or 1000*' }
    ) {
        $rows = "Router;Neighbor;$Heading;Loss", "192.0.2.1;192.0.2.2;$Cell;0,5", "192.0.2.1;192.0.2.3;$Cell;"
        $run = Invoke-Captured { $rows | ConvertFrom-Csv -Delimiter ';' | New-TeLsa }

        $run.Output.$Heading | Should -Be $Value, $Value
        $run.Warning | Should -HaveCount 1
        $run.Warning | Should -BeLike "Row 1: $Says"
    }

    It 'warns of a typed bandwidth without a unit, but not of one with a unit' {
        (Invoke-Captured { New-Link 1 2 @{ MaxBandwidth = 400 } }).Warning |
            Should -BeLike 'MaxBandwidth: 400 has no unit*'
        (Invoke-Captured { New-Link 1 2 @{ AvailabilityLevel = @{ 0.999 = 400 } } }).Warning |
            Should -BeLike '*400 has no unit*'
        (Invoke-Captured { New-Link 1 2 @{ AvailabilityLevel = @{ Level = 0.999; Bandwidth = 400 } } }).Warning |
            Should -BeLike '*400 has no unit*'
        (Invoke-Captured { New-Link 1 2 @{ AvailabilityLevel = @{ Level = 0.999; Bandwidth = 4e8 } } }).Warning |
            Should -BeNullOrEmpty
        (Invoke-Captured { New-Link 1 2 @{ MaxBandwidth = '1.544M'; MaxReservableBandwidth = '400bps' } }).Warning |
            Should -BeNullOrEmpty
    }

    It 'says nothing of the columns that <_> derives' -ForEach 'Get-TeLsa', 'Get-TeLink' {
        $rows = & $_ "$Samples/microwave-ring.pcap" | ConvertTo-Csv | ConvertFrom-Csv

        (Invoke-Captured { $rows | New-TeLsa }).Warning | Should -BeNullOrEmpty
    }

    It 'gives a plan that differs from a capture only in its own columns' {
        $capture = "$Root/Tests/data/vectors/mesh.pcap"
        $rows = Get-TeLink $capture | Select-Object AdvertisingRouter, Neighbor, TeMetric, MaxBandwidth |
            ConvertTo-Csv | ConvertFrom-Csv

        Compare-TeLsa ($rows | New-TeLsa) $capture | Should -BeNullOrEmpty
        $rows[0].TeMetric = '12345'
        (Compare-TeLsa $capture ($rows | New-TeLsa)).Property | Should -Be 'TeMetric'
    }

    It 'gives LSAs that are compared in full with those of other rows' {
        $row = [pscustomobject] @{ Router = '192.0.2.1'; Neighbor = '192.0.2.2' }

        (Compare-TeLsa ($row | New-TeLsa -Srlg 7) ($row | New-TeLsa)).Property | Should -Be 'Srlg'
    }

    It 'builds LSAs with levels again from their JSON, <As>' -ForEach @(
        @{ As = 'as objects'; Options = @{} }, @{ As = 'as hashtables'; Options = @{ AsHashtable = $true } }
    ) {
        $lsas = Get-TeLsa "$Samples/microwave-ring.pcap"
        $json = $lsas | ConvertTo-Json -Depth 3 -WarningAction Ignore

        $run = Invoke-Captured { $json | ConvertFrom-Json @Options | New-TeLsa }

        $run.Output.Hex | Should -Be $lsas.Hex
        $run.Warning + $run.Error | Should -BeNullOrEmpty
        $lsas.AvailabilityLevel.Count | Should -BeGreaterThan 8
    }

    It 'points to -Delimiter when a row is one column' {
        $rows = 'AdvertisingRouter;Neighbor', '192.0.2.1;192.0.2.2' | ConvertFrom-Csv

        "$((Invoke-Captured { $rows | New-TeLsa }).Error)" | Should -BeLike '*-Delimiter*'
    }

    It 'builds again what Export-Csv wrote, in <_>' -ForEach 'en-US', 'de-DE' {
        $lsas = @(Get-TeLsa "$Samples/microwave-ring.pcap", "$Samples/optical-ring.pcap") +
            (Get-TeLsa "$Root/Tests/data/every-tlv.hex" -All) + (Get-TeLsa "$Frr/any-sll2.pcap")

        $again = Use-Culture $_ { $lsas | ConvertTo-Csv | ConvertFrom-Csv | New-TeLsa -Force -WarningAction Ignore }

        $again | Should -HaveCount $lsas.Count
        0..($lsas.Count - 1) | ForEach-Object { Compare-TeLsa $lsas[$_] $again[$_] } | Should -BeNullOrEmpty
        $again.Hex | Select-Object -SkipLast 13 | Should -Be ($lsas.Hex | Select-Object -SkipLast 13)
    }

    It 'gives the links of one router distinct instances, however they are built' {
        $rows = [pscustomobject] @{ Neighbor = '192.0.2.2' }, [pscustomobject] @{ Neighbor = '192.0.2.2' },
            [pscustomobject] @{ Neighbor = '192.0.2.3'; Instance = 1 }
        $lsas = @($rows | New-TeLsa -AdvertisingRouter 203.0.113.77) +
            (4, 5 | ForEach-Object { New-TeLsa -AdvertisingRouter 203.0.113.77 -Neighbor "192.0.2.$_" })

        $lsas.Instance | Should -Be 2, 3, 1, 4, 5
        (New-TeLsa -AdvertisingRouter 203.0.113.77 -Neighbor 192.0.2.4).Instance | Should -Be 4
    }

    It 'tells links apart by interface, and warns of rows that share an instance' {
        $ends = @{ AdvertisingRouter = '203.0.113.78'; Neighbor = '192.0.2.2' }

        (1, 2 | ForEach-Object { New-TeLsa @ends -Interface "ge$_" }).Instance | Should -Be 1, 2
        (Invoke-Captured { @{ Metric = 1 }, @{ Metric = 2 } | New-TeLsa @ends -Instance 1 }).Warning |
            Should -BeLike 'Row 1 and Row 2 are both*'
    }

    It 'reads a sequence number as routers print it' {
        (New-Link 1 2 @{ Sequence = 80000015 }).Sequence | Should -Be 0x80000015
    }

    It 'builds again what ConvertTo-Json wrote of plain fields' {
        $json = ConvertFrom-TeLsa $Vector['plain link'] | ConvertTo-Json -WarningAction Ignore

        ($json | ConvertFrom-Json | New-TeLsa).Hex | Should -Be $Vector['plain link']
    }

    It 'takes an array that arrives as one object, as from ConvertFrom-Json in Windows PowerShell' {
        $json = '[{ "Neighbor": "192.0.2.2", "TeMetric": 20 }, { "Neighbor": "192.0.2.3", "TeMetric": 30 }]'
        $rows = $json | ConvertFrom-Json

        ($json | ConvertFrom-Json -NoEnumerate | New-TeLsa -AdvertisingRouter 192.0.2.1).TeMetric | Should -Be 20, 30
        (New-TeLsa -InputObject $rows -AdvertisingRouter 192.0.2.1).Neighbor | Should -Be '192.0.2.2', '192.0.2.3'
        , @() | New-TeLsa | Should -BeNullOrEmpty
    }

    It 'numbers the rows of an array, and runs a script block for each' {
        $rows = @{ Neighbor = '192.0.2.2' }, $null, @{ Neighbor = '10.1' }, @{ Neighbor = '192.0.2.33' }

        $run = Invoke-Captured { , $rows | New-TeLsa -AdvertisingRouter 192.0.2.1 -TeMetric { $_.Neighbor.Length } }

        $run.Output.TeMetric | Should -Be 9, 10
        "$($run.Error)" | Should -BeLike 'Row 2: *10.1*'
    }

    It 'refuses a broken MUST by its name, unless forced' {
        (Invoke-Captured { New-TeLsa @Plain -AvailabilityLevel @{ 1 = '400M' } }).ErrorId |
            Should -Be 'AvailabilityOutOfRange'
        (New-TeLsa @Plain -AvailabilityLevel @{ 1 = '400M' } -Force -WarningAction Ignore).Hex |
            Should -Be $Vector['no valid level']
    }

    It 'refuses <_>' -ForEach @(
        '-LocalAddress 10.1', '-AvailabilityLevel @{ 99.99 = "1G" }', '-MaxBandwidth 1,5G', '-TeMetric 1.5'
        '-Format OspfV3 -Options 2'
    ) {
        $run = Invoke-Captured ([scriptblock]::Create("New-TeLsa -AdvertisingRouter 192.0.2.1 -Neighbor 192.0.2.2 $_"))

        $run.ErrorId | Should -Be 'InvalidValue'
        $run.Output | Should -BeNullOrEmpty
    }

    It "warns of PowerShell's powers of 1024" {
        (Invoke-Captured { New-Link 1 2 @{ MaxBandwidth = 10gb } }).Warning | Should -BeLike '*power of 1024*10G*'
    }
}
