BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Plans = "$Root/Tests/data/cases/plans"

    function Save-Plan([string[]] $Lines, $Name = 'plan.csv') {
        $path = Join-Path $TestDrive $Name
        Set-Content $path $Lines
        $path
    }

    function Read-Plan($Path) {
        if ($Way -eq '-Path') { Get-TeLsa $Path } else { Import-Csv $Path | New-TeLsa }
    }
}

Describe 'The rows of a plan, read by <Way>' -ForEach @(@{ Way = '-Path' }, @{ Way = 'New-TeLsa' }) {
    It 'keeps a fibre apart from the radio beside it' {
        $links = Read-Plan "$Plans/parallel-fibre-radio.csv" | Get-TeLink -AdvertisingRouter 192.0.2.1

        $links | ForEach-Object { "$($_.MaxBandwidth)|$($_.AvailabilityLevel)" } | Sort-Object |
            Should -Be '|99.9%=400M 99.99%=100M', '10000000000|'
    }

    # 100M is lost while one hop is below 99.999% and the other below 99.9%: 1e-5 * 1e-3 of a year.
    It 'gives each row its own reverse, and does not call that a guess' {
        $result = Read-Plan "$Plans/parallel-crossed.csv" | Measure-TeAvailability 192.0.2.1 192.0.2.6 -Bandwidth 100M

        [math]::Round($result.Downtime.TotalSeconds, 3) | Should -Be 0.315
        "$($result.Assumption)" | Should -Not -Match 'guess|other direction|reverse'
    }

    It 'does not pair what a filter leaves of two rows' {
        $plan = Save-Plan 'Router A,Router B,Metric A-B,Metric B-A', '192.0.2.1,192.0.2.2,1,2', '192.0.2.1,192.0.2.2,3,4'

        (Read-Plan $plan | Where-Object TeMetric -In 1, 4 | Get-TeLink).Status | Should -Be 'OneWay', 'OneWay'
    }

    It 'keeps its rows through <Step>' -ForEach @(
        @{ Step = 'Join-TeLsa' }, @{ Step = 'Set-TeLsa -Delay 500' }, @{ Step = 'Split-TeLsa -SeparateStatic | Join-TeLsa' }
    ) {
        $lsas = Read-Plan "$Plans/parallel-fibre-radio.csv"
        $links = & ([scriptblock]::Create("`$lsas | $Step")) 3>$null | Get-TeLink

        $links | Should -HaveCount 4
        $links | ForEach-Object { $_.Reverse.MaxBandwidth | Should -Be $_.MaxBandwidth }
    }

    It 'reports a deleted row as removed, and the row beside it as unchanged' {
        $radio = Save-Plan (Get-Content "$Plans/parallel-fibre-radio.csv")[0, 2]

        $changes = Compare-TeLsa (Read-Plan "$Plans/parallel-fibre-radio.csv") (Read-Plan $radio)

        $changes.Change | Should -Be 'Removed', 'Removed'
        $changes.Link.MaxBandwidth | Should -Be 1e10, 1e10
    }

    It 'tells a changed row from the deleted row beside it' {
        $radio = Save-Plan (Get-Content "$Plans/parallel-fibre-radio.csv")[0], '192.0.2.1,192.0.2.2,,300,50'

        $changes = Compare-TeLsa (Read-Plan "$Plans/parallel-fibre-radio.csv") (Read-Plan $radio)

        ($changes | Where-Object Change -EQ Removed).Link.MaxBandwidth | Should -Be 1e10, 1e10
        ($changes | Where-Object Property -EQ AvailabilityLevel) | Should -HaveCount 2
    }

    It 'finds no change where each row has a link that it fits' {
        7, 8 | ForEach-Object { New-Link 1 2 @{ Instance = $_; TeMetric = 5; Delay = 900; Srlg = $_ } } |
            ConvertTo-TeLsa | Set-Content "$TestDrive/live.hex"

        foreach ($srlg in 7, 8) {
            $plan = Save-Plan 'From,To,Metric,Delay,SRLG', '192.0.2.1,192.0.2.2,5,900,', "192.0.2.1,192.0.2.2,,,$srlg"
            Compare-TeLsa (Read-Plan $plan) "$TestDrive/live.hex" | Should -BeNullOrEmpty
        }
    }

    It 'does not configure two rows on one interface' {
        $plan = Save-Plan 'Router,Neighbor,Interface,Metric,SRLG', '192.0.2.1,192.0.2.2,ge-0/0/1,10,', '192.0.2.1,192.0.2.2,,,7'

        (Invoke-Captured { Read-Plan $plan | ConvertTo-TeConfig -Platform Junos }).ErrorId | Should -Be 'InterfaceNameMissing'
    }

    It 'takes opposite rows with two ends each for two links, and says so' {
        $plan = Save-Plan 'Router A,Router B', '192.0.2.1,192.0.2.2', '192.0.2.2,192.0.2.1'
        $run = Invoke-Captured { Read-Plan $plan | Get-TeLink }

        $run.Output | Should -HaveCount 4
        $run.Warning | Should -BeLike '*are taken as parallel links*'
    }

    It 'gives identical rows a link each, however often they are built' {
        $plan = Save-Plan 'Router A,Router B', '192.0.2.1,192.0.2.2', '192.0.2.1,192.0.2.2', '192.0.2.1,192.0.2.2'

        1..3 | ForEach-Object { Read-Plan $plan } | Get-TeLink | Should -HaveCount 6
    }

    It 'keeps its rows in a hex file' {
        Read-Plan "$Plans/parallel-fibre-radio.csv" | Export-TeLsa "$TestDrive/apart.hex"
        Read-Plan "$Plans/parallel-crossed.csv" | Export-TeLsa "$TestDrive/crossed.hex"

        Get-TeLink "$TestDrive/apart.hex" | Should -HaveCount 4
        Get-TeLink "$TestDrive/crossed.hex" | ForEach-Object { "$($_.Reverse.AvailabilityLevel)" -eq "$($_.AvailabilityLevel)" } |
            Should -Be $true, $true, $true, $true
    }

    It 'gives <Warnings> warning(s) that a capture loses the rows of <File>' -ForEach @(
        @{ File = 'Tests/data/cases/plans/parallel-fibre-radio.csv'; Warnings = 1 }
        @{ File = 'Tests/data/cases/plans/parallel-crossed.csv'; Warnings = 1 }
        @{ File = 'samples/links.csv'; Warnings = 0 }
    ) {
        $run = Invoke-Captured { Read-Plan "$Root/$File" | Export-TeLsa "$TestDrive/plan.pcap" }

        @($run.Warning -like '*cannot keep parallel rows*') | Should -HaveCount $Warnings
    }

    It 'pairs rows that give one direction each' {
        $plan = Save-Plan 'From,To,Metric', '192.0.2.1,192.0.2.2,1', '192.0.2.2,192.0.2.1,2'

        (Read-Plan $plan | Get-TeLink).Reverse.TeMetric | Should -Be 2, 1
    }

    It 'makes <Wires> wire(s) of <Case>' -ForEach @(
        @{ Case = 'rows that state nothing'; Heading = 'Metric'; Cells = '', ''; Wires = 2 }
        @{ Case = 'rows in two areas'; Heading = 'Area'; Cells = '0', '1'; Wires = 2 }
        @{ Case = 'one address in two areas'; Heading = 'Area,IP A'; Cells = '0,10.0.0.1', '1,10.0.0.1'; Wires = 1 }
        @{ Case = 'one port in two areas'; Heading = 'Area,Port B'; Cells = '0,ge0', '1,ge0'; Wires = 1 }
        @{ Case = 'rows with one identifier'; Heading = 'LocalId,Metric'; Cells = '7,1', '7,2'; Wires = 1 }
        @{ Case = 'rows with one address'; Heading = 'IP A'; Cells = '10.0.0.1', '10.0.0.1'; Wires = 1 }
    ) {
        $plan = Save-Plan (@("Router A,Router B,$Heading") + ($Cells | ForEach-Object { "192.0.2.1,192.0.2.2,$_" }))
        $lsas = Read-Plan $plan 3>$null

        $lsas | Get-TeLink | Should -HaveCount 4
        $lsas | Test-TeFailure -Kind Link -All | Should -HaveCount $Wires
    }
}

Describe 'Rows that are exported LSAs' {
    It 'are still the pieces of their link' {
        $pieces = Get-TeLsa "$Samples/radio-link.hex" | Split-TeLsa -SeparateStatic

        $pieces.Count | Should -BeGreaterThan 1
        $pieces | ConvertTo-Csv | ConvertFrom-Csv | New-TeLsa | Get-TeLink | Should -HaveCount 1
    }
}
