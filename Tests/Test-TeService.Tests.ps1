BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $WithoutTe = "$Root/Tests/data/ring-without-te.hex"
    $Plan = "$Samples/backhaul-plan.csv"
    $Services = "$Samples/backhaul-services.csv"

    function Invoke-Placing([object[]] $Service, [hashtable] $With = @{}) {
        Invoke-Captured { Test-TeService $Service -Path $Plan @With }
    }

    function Save-Table([string] $Name, [string[]] $Line, [string] $Encoding = 'utf8') {
        Set-Content "$TestDrive/$Name" $Line -Encoding $Encoding
        "$TestDrive/$Name"
    }
}

Describe 'Test-TeService' {
    It 'gives the brute-force answers for the mesh' {
        $expected = (Get-Content "$Root/Tests/data/vectors/mesh.json" -Raw | ConvertFrom-Json).services

        $placed = Test-TeService $expected -Path "$Root/Tests/data/vectors/mesh.pcap" -WarningAction Ignore

        $placed | ForEach-Object { "$($_.Name) $($_.Path.Cost)" } | Should -Be ($expected | ForEach-Object { "$($_.Name) $($_.cost)" })
    }

    It 'names the link that has no room' {
        $refused = (Invoke-Placing $Services).Output | Where-Object Status -eq NoPath

        $refused.Name | Should -Be farm-video
        $refused.Reason | Should -Be 'No room for 150 Mbps at 99.9%: lake -> farm has 100 Mbps left.'
        $refused.FullLink.LocalAddress | Should -Be 203.0.113.25
    }

    It 'warns where the whole path gives less than each link was asked for' {
        $run = Invoke-Placing @{ Name = 'a'; From = 'hub'; To = 'tower'; Bandwidth = '100M'; Availability = '99.999%' }

        $run.Output.EndToEndAvailability | Should -Be 0.9999800001
        $run.Warning | Should -Match 'a \(99.998% for 99.999%\)'
    }

    It 'reads the same services from <Source>' -ForEach @(
        @{ Source = 'Import-Csv'; Get = { Import-Csv $Services } }
        @{ Source = 'a file object'; Get = { Get-Item $Services } }
        @{ Source = 'its own results'; Get = { (Invoke-Placing $Services).Output } }
        @{ Source = 'Unicode text with tabs'; Get = { Save-Table 's.txt' ((Get-Content $Services) -replace ',', "`t") unicode } }
        @{ Source = 'a German sheet'; Get = { Save-Table 's.csv' ('Dienste 2026', '' + (Get-Content $Services) -replace ',', ';' -replace '\.', ',') } }
    ) {
        $properties = 'Name', 'Bandwidth', 'Availability', 'Priority', 'Detail'

        $run = Invoke-Placing (& $Get)

        $run.Error | Should -BeNullOrEmpty
        $run.Output | Select-Object $properties | ConvertTo-Csv | Should -Be ((Invoke-Placing $Services).Output | Select-Object $properties | ConvertTo-Csv)
    }

    It 'loses only the bad rows of a file, and names each' {
        $file = Save-Table 'bad.csv' 'Name,From,To,Bandwidth,Priority', 'a,hub,lake,400,', 'b,hub,nowhere,1M,', 'c,hub,lake,1M,8', 'd,hub,hub,1M,', 'e,hub,lake,,', 'f,hub,lake,1M,'

        $run = Invoke-Placing $file

        $run.Output.Name | Should -Be f
        $run.ErrorId | Should -Be InvalidValue, RouterNotFound, InvalidValue, InvalidValue, InvalidValue
        "$($run.Error[0])" | Should -Match 'bad.csv: line 2, cell D2 .*400 has no unit'
        "$($run.Error[1])" | Should -Match 'bad.csv: line 3 \(b\): To:'
    }

    It 'loses only the bad objects, and gives each as the target of its error' {
        $bad = @{ From = 'hub'; Bandwidth = '1M' }
        $escape = @{ Name = "a`e[2J"; From = 'hub'; To = 'lake'; Bandwidth = '1M' }

        $run = Invoke-Placing $bad, $escape, @{ From = 'hub'; To = 'lake'; Bandwidth = 1e6 }

        $run.Output.Name | Should -Be 'hub -> lake'
        $run.ErrorId | Should -Be InvalidValue, InvalidValue
        $run.Error[0].TargetObject | Should -Be $bad
    }

    It 'refuses an object that gives its bandwidth twice' {
        (Invoke-Placing @{ From = 'hub'; To = 'lake'; Bandwidth = '1M'; 'Bandwidth (Mbps)' = 2 }).ErrorId | Should -Be InvalidValue
    }

    It 'warns of <Case>' -ForEach @(
        @{ Case = 'a bandwidth with no unit'; Extra = @{ Bandwidth = 400 }; Text = '400 has no unit' }
        @{ Case = 'a power of 1024'; Extra = @{ Bandwidth = 10mb }; Text = '1024' }
        @{ Case = 'a misspelt property'; Extra = @{ Bandwidth = '1M'; Availabilty = 0.9 }; Text = 'Availabilty' }
    ) {
        (Invoke-Placing (@{ From = 'hub'; To = 'lake' } + $Extra)).Warning | Should -Match $Text
    }

    It 'warns that a row with an A end and a B end is placed one way' {
        (Invoke-Placing (Save-Table 'ends.csv' 'A end,B end,CIR (Mbps)', 'hub,lake,10')).Warning | Should -Match 'one way only'
    }

    It 'refuses a file that has no services' {
        (Invoke-Placing "$Samples/links.csv").ErrorId | Should -Be UnrecognizedInput
        (Invoke-Placing "$TestDrive/missing.csv").ErrorId | Should -Be PathNotFound
    }

    It 'takes the link constraints, also for what a service leaves out' {
        $placed = (Invoke-Placing @{ From = 'hub'; To = 'lake' } @{ Bandwidth = '10M'; Priority = 2; ExcludeRouter = 'mill' }).Output

        "$($placed.Path)" | Should -Be 'hub -> ridge -> tower -> lake'
        $placed.Bandwidth, $placed.Priority | Should -Be 10e6, 2
    }

    It 'gives a reason to a service whose end is excluded' {
        (Invoke-Placing @{ From = 'hub'; To = 'lake'; Bandwidth = 0 } @{ ExcludeRouter = 'lake' }).Output.Reason | Should -Match 'ExcludeRouter: lake'
    }

    It 'starts from the reservable bandwidth with -IgnoreReserved' {
        $links = New-LinkPair 1 2 @{ MaxReservableBandwidth = '1G'; UnreservedBandwidth = '100M' }
        $service = @{ From = '192.0.2.1'; To = '192.0.2.2'; Bandwidth = '500M' }

        ($links | Test-TeService $service).Status | Should -Be NoPath
        ($links | Test-TeService $service -IgnoreReserved).Status | Should -Be Placed
    }

    It 'takes the columns of a lightpath, and shows its label' {
        $file = Join-Path $TestDrive 'slots.csv'
        'Name;From;To;Bandwidth;Slot width (GHz);Bidirectional;Add port',
        'a;192.0.2.1;192.0.2.3;400G;37,5;yes;7',
        'back;192.0.2.3;192.0.2.2;400G;25;;' | Set-Content $file

        $run = Invoke-Captured { Test-TeService $file "$PSScriptRoot/data/cases/lightpaths/flexi.pcap" }

        $run.Warning | Should -BeNullOrEmpty
        $run.Output.Label | Should -Be '193.13125THz/37.5GHz', $null
        $run.Output | Out-String | Should -Match 'Label'
    }

    It 'warns of a bandwidth without a unit' {
        $service = @{ From = '192.0.2.1'; To = '192.0.2.2' }

        $run = Invoke-Captured { Test-TeService $service "$PSScriptRoot/data/cases/answers/preempt.csv" -Bandwidth 100 }

        "$($run.Warning)" | Should -BeLike '*100 has no unit*'
    }

    It 'places on links without TE only what reserves nothing, as Find-TePath does' {
        $services = '1G', 0 | ForEach-Object { @{ Name = "$_"; From = '192.0.2.1'; To = '192.0.2.3'; Bandwidth = $_ } }

        $reserving, $free = Test-TeService $services $WithoutTe -IncludeIgp

        $reserving.Status | Should -Be NoPath
        $reserving.Reason | Should -Match 'not in TE'
        $free.Cost | Should -Be 20
    }
}
