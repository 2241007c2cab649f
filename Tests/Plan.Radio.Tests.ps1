BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Radio = "$Root/Tests/data/radio-plans"
    $Plans = "$Root/Tests/data/cases/plans"
    $Sheet = "$Root/samples/radio-sheet.csv"
    $MadeUpId = '2[45]\d(\.\d+){3}'

    function Save-Plan([string[]] $Lines, $Name = 'plan.csv') {
        $path = Join-Path $TestDrive $Name
        Set-Content $path $Lines
        $path
    }

    # The warnings and errors are left in $Said.
    function Read-Plan($Path) {
        $all = if ($Way -eq 'New-TeLsa') { Import-Csv $Path | New-TeLsa -ErrorAction Continue 2>&1 3>&1 }
        else { Get-TeLsa $Path -ErrorAction Continue 2>&1 3>&1 }
        $script:Said = @($all | Where-Object { $_ -isnot [OspfTe.Lsa.TeLsa] })
        $all | Where-Object { $_ -is [OspfTe.Lsa.TeLsa] }
    }

    function Get-Level($Lsas, $Router = 'hub') {
        $Lsas | Get-TeLink -AdvertisingRouter $Router 3>$null | ForEach-Object { "$($_.AvailabilityLevel)" } | Sort-Object
    }
}

Describe 'The radio plan in <File>, read by <Way>' -ForEach @(
    Get-ChildItem "$PSScriptRoot/data/radio-plans" -Exclude *.json | ForEach-Object {
        @{ File = $_.Name; Way = '-Path' }
        if ($_.Extension -eq '.csv') { @{ File = $_.Name; Way = 'New-TeLsa' } }
    }
) {
    BeforeAll { $Lsas = Read-Plan "$Radio/$File" }

    It 'has eleven hops, and nothing to warn of' {
        $Lsas | Should -HaveCount 22
        $Said | Should -BeNullOrEmpty
        Get-Level $Lsas Quarry | Should -Be '99.946%=400M 99.982%=300M 99.994%=200M 99.998%=100M'
    }

    It 'has the same links as the other files' {
        Compare-TeLsa "$Radio/columns-per-modulation.csv" $Lsas | Should -BeNullOrEmpty
    }

    It 'gives the expected figures' {
        foreach ($expected in Get-Content "$Radio/expected.json" -Raw -Encoding UTF8 | ConvertFrom-Json) {
            $result = $Lsas | Measure-TeAvailability Hub $expected.site -Bandwidth $expected.bandwidth

            [math]::Abs($result.Unavailability / $expected.independent - 1) | Should -BeLessThan 1e-9
        }
    }
}

Describe 'A sheet, read by <Way>' -ForEach @(@{ Way = '-Path' }, @{ Way = 'New-TeLsa' }) {
    It 'has levels in <Case>' -ForEach @(
        @{ Case = 'rows with nothing to tell hops apart'; Warning = "add a column 'Link ID'"; Levels = '99.9%=400M 99.99%=100M'
            Lines = 'A,B,Mbit/s,Availability', 'hub,ridge,100,99.99%', 'hub,ridge,400,99.9%' }
        @{ Case = 'rows of two named hops'; Warning = '^$'; Levels = '99.9%=400M', '99.99%=100M'
            Lines = 'Hop,A,B,Mbit/s,Availability', '1,hub,ridge,100,99.99%', '2,hub,ridge,400,99.9%' }
        @{ Case = 'rows that continue the one above'; Warning = '^$'; Levels = '99.9%=400M 99.99%=100M'
            Lines = 'A,B,Mode,Mbit/s,Availability', 'hub,ridge,QPSK,100,99.99%', ',,256QAM,400,99.9%' }
        @{ Case = 'a modulation that comes twice'; Warning = 'Link ID'; Levels = '99.9%=100M'
            Lines = 'A,B,Mode,Mbit/s,Availability', 'hub,ridge,QPSK,100,99.99%', 'hub,ridge,QPSK,100,99.9%' }
        @{ Case = 'a hop with a row that has no availability'; Warning = 'are not used'; Levels = '99.99%=100M'
            Lines = 'Hop,A,B,Mbit/s,Availability', '1,hub,ridge,100,99.99%', '1,hub,ridge,400,' }
        @{ Case = 'a hop that is listed from both ends'; Warning = '^$'; Levels = '99.99%=100M'
            Lines = 'Hop,A,B,Mbit/s,Availability', '1,hub,ridge,100,99.99%', '1,ridge,hub,100,99.9%' }
        @{ Case = 'figures that are rounded to 100%'; Warning = '^$'; Levels = '99.999994%=200M'
            Lines = 'A,B,Availability at 100 Mbit/s,Availability at 0.2 Gbit/s', 'hub,ridge,100%,100%' }
        @{ Case = 'shares of time'; Warning = 'higher capacity has the higher'; Levels = '5%=100M 95%=400M'
            Lines = 'A,B,Availability at 100M,Availability at 400M', 'hub,ridge,5%,95%' }
    ) {
        Get-Level (Read-Plan (Save-Plan $Lines)) | Should -Be $Levels
        "$Said" | Should -Match $Warning
    }

    It 'does not give the rows below a bad row to the hop above it' {
        $lines = 'A,B,Mode,Mbit/s,Availability', 'hub,ridge,QPSK,100,99.99%', 'hub,mill,QPSK,x,99.99%', ',,256QAM,400,99.9%'

        Get-Level (Read-Plan (Save-Plan $lines)) | Should -Be '99.99%=100M'
    }

    It 'takes the annual availability of a path calculation' {
        (Read-Plan "$Plans/pathloss-like.csv" | Measure-TeAvailability hub ridge).Availability | Should -Be 0.9999
    }

    It 'takes Cost as the metric' {
        (Read-Plan "$Plans/names-only.csv" | Find-TePath north south -AllowOneWay).Cost | Should -Be 20
    }

    It 'warns with the answer that <Heading> was not used' -ForEach @(@{ Heading = 'Worst month uptime' }, @{ Heading = 'KPI' }) {
        $lsas = Read-Plan (Save-Plan "A,B,Mbit/s,$Heading", 'hub,ridge,100,99.95')

        $null = $lsas | Measure-TeAvailability hub ridge -WarningVariable warnings 3>$null

        "$warnings" | Should -Match "'$Heading' of the plan looks like availability"
    }

    It 'gives one error for one cause' {
        $lsas = Read-Plan (Save-Plan 'A,B,Metric', 'a1,b1,1.5', 'a2,b2,7', 'a3,b3,2.5', 'a4,b4,3.5')

        $lsas | Should -HaveCount 2
        $Said | Should -HaveCount 1
        "$Said" | Should -Match '3 rows have this fault'
    }

    It 'does not take a word among router IDs for a site' {
        Read-Plan (Save-Plan 'A,B', '192.0.2.1,192.0.2.2', '192.0.2.1,TBD') | Should -HaveCount 2
        "$Said" | Should -Match 'TBD'
    }

    It 'warns of a site with two spellings' {
        $null = Read-Plan (Save-Plan 'A,B', 'hub,St. Anna', 'HUB,St Anna')

        "$Said" | Should -Match "'St. Anna' and 'St Anna' are taken as two sites"
    }

    It 'warns of a hop whose rows name different sites' {
        $null = Read-Plan (Save-Plan 'Hop,A,B,Mbit/s,Availability', 'H1,hub,ridge,100,99.99%', 'H1,hub,rigde,400,99.9%')

        "$Said" | Should -Match "'H1' join both hub - ridge and hub - rigde"
    }

    It 'has the coordinates <Latitude> and <Longitude>' -ForEach @(
        @{ Latitude = '-47.5'; Longitude = '9.25'; Place = -47.5, 9.25 }
        @{ Latitude = '47 30 00 S'; Longitude = 'W 9 15'; Place = -47.5, -9.25 }
        @{ Latitude = '"47,500"'; Longitude = '"9,250"'; Place = 47.5, 9.25 }
        @{ Latitude = '#N/A'; Longitude = '#N/A'; Place = $null, $null }
        @{ Latitude = '4.75E+01'; Longitude = '9 15 E'; Place = 47.5, 9.25 }
        @{ Latitude = '147.5'; Longitude = '9.25'; Place = $null, $null }
    ) {
        $node = Read-Plan (Save-Plan 'A,B,Lat B,Lon B', "hub,ridge,$Latitude,$Longitude") | Get-TeNode | Where-Object Name -EQ ridge

        $node.Name, $node.Latitude, $node.Longitude | Should -Be (@('ridge') + $Place)
    }
}

Describe 'A workbook' {
    It 'gives a merged cell to each column that it covers' {
        Get-Level (Get-TeLsa "$Plans/merge-across.xlsx") 192.0.2.3 | Should -Be '99.9%=1G 99.99%=1G 99.999%=1G'
    }

    It 'reads <File> as it is shown' -ForEach @(@{ File = 'scaled.xlsx'; Bits = 400e6 }, @{ File = 'unit-paren.xlsx'; Bits = 10e9 }) {
        (Get-TeLsa "$Plans/$File").MaxBandwidth | Should -Be $Bits, $Bits
    }

    It 'refuses a list that was stored as one number' {
        { Get-TeLsa "$Plans/srlg-thousands.xlsx" -ErrorAction Stop } | Should -Throw "*E2*'101,102' has a comma*"
    }
}

Describe 'Two rows of headings' {
    It 'may be <Case>' -ForEach @(
        @{ Case = 'quantities above modulations'
            Lines = 'Site A,Site B,Capacity (Mbit/s),,Availability (%),', ',,QPSK,256QAM,QPSK,256QAM', 'hub,ridge,100,400,99.99,99.9' }
        @{ Case = 'modulations above quantities'
            Lines = ',,QPSK,,256QAM,', 'Site A,Site B,Mbit/s,%,Mbit/s,%', 'hub,ridge,100,99.99,400,99.9' }
        @{ Case = 'availability above rates'
            Lines = 'Site A,Site B,Availability (%),', ',,100 Mbit/s,400 Mbit/s', 'hub,ridge,99.99,99.9' }
    ) {
        Get-Level (Get-TeLsa (Save-Plan $Lines)) | Should -Be '99.9%=400M 99.99%=100M'
    }
}

Describe 'A site without a router ID' {
    BeforeAll {
        $Routers = Save-Plan 'Site A,Router A,Site B,Router B,Metric', 'hub.example.net,192.0.2.1,Ridge,192.0.2.2,10' 'routers.csv'
        $Capture = Join-Path $TestDrive 'live.pcap'
        Get-TeLsa $Routers | Export-TeLsa $Capture -IncludeIgp 3>$null
    }

    It 'has the same ID in every session' {
        (Get-TeNode $Sheet | Where-Object Name -EQ hub).AdvertisingRouter | Should -Be '253.217.219.68'
    }

    It 'is shown by its name in <_>' -ForEach 'Get-TeLsa', 'Get-TeLink', 'Get-TeNode', 'Test-TeFailure', 'Find-TePath hub quarry', 'Measure-TeAvailability hub quarry' {
        $result = & ([scriptblock]::Create("$_ -Path '$Sheet'"))
        $text = ($result | Out-String) + ($result | Format-List | Out-String)

        $text | Should -Match 'quarry'
        $text | Should -Not -Match $MadeUpId
    }

    It 'is shown by its name in a picture' {
        Get-TeLsa $Sheet | Export-TeTopology "$TestDrive/sites.html"

        Get-Content "$TestDrive/sites.html" -Raw | Should -Not -Match $MadeUpId
    }

    It 'keeps its name in an exported <_> file' -ForEach 'hex', 'pcap' {
        Get-TeLsa $Sheet | Export-TeLsa "$TestDrive/sites.$_" 3>$null

        (Get-TeNode "$TestDrive/sites.$_").Name | Should -Contain quarry
    }

    It 'gets no configuration' {
        { ConvertTo-TeConfig -Path $Sheet -Platform Frr -ErrorAction Stop } | Should -Throw -ErrorId 'RouterIdMissing,*'
    }

    It 'is compared with the router of its name, read by <Way>' -ForEach @(@{ Way = '-Path' }, @{ Way = 'New-TeLsa' }) {
        $changes = Compare-TeLsa (Read-Plan (Save-Plan 'A,B,Metric A-B,Metric B-A', 'hub,ridge,10,20')) $Capture

        $changes | ForEach-Object { "$($_.AdvertisingRouter) $($_.Property) $($_.Before) $($_.After)" } |
            Should -Be '192.0.2.2 TeMetric 20 10'
    }

    It 'is the router of its name beside a capture' {
        $plan = Save-Plan 'A,B,Metric,Lat A,Lon A', 'hub,ridge,99,,', 'ridge,mill,5,47,9'

        $path = Find-TePath hub mill -Path $plan, $Capture 3>$null

        $path.Router | Should -Be '192.0.2.1', '192.0.2.2', 'mill'
        $path.Cost | Should -Be 15
        (Get-TeNode $plan, $Capture 3>$null | Where-Object RouterId -EQ 192.0.2.2).Latitude | Should -Be 47
    }

    It 'says so if no name matches' {
        $null = Compare-TeLsa (Save-Plan 'A,B', 'x,y') $Capture -WarningVariable warnings 3>$null

        "$warnings" | Should -Match 'No site of the plan'
    }
}
