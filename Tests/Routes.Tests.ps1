BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Areas = "$Samples/areas.pcap"
    $Plan = "$Samples/ospf-costs.csv"
    $Cases = "$Root/Tests/data/cases/routes"
    Import-TeLsa $Areas -RouterName "$Samples/areas-hosts.txt"
}

Describe 'Get-TeRoute' {
    It 'gives the same table from a file, a pipeline and the working database' {
        $table = Get-TeRoute 192.0.2.146 | ForEach-Object { "$($_.Prefix) $($_.Cost) $($_.NextHop)" }

        $table | Should -Contain '192.0.2.66/32 79 198.51.100.26'
        Get-TeRoute 192.0.2.146 -Path $Areas | ForEach-Object { "$($_.Prefix) $($_.Cost) $($_.NextHop)" } | Should -Be $table
        Get-TeLsa $Areas | Get-TeRoute 192.0.2.146 | ForEach-Object { "$($_.Prefix) $($_.Cost) $($_.NextHop)" } | Should -Be $table
    }

    It 'gives the OSPFv3 routes of router output' {
        $route = Get-TeRoute 192.0.2.146 2001:db8::7 -Path "$Root/Tests/data/frr-areas/state1/r2/v3-database.txt"

        "$($route.OspfVersion) $($route.Type) $($route.NextRouter)" | Should -Be '3 IntraArea 192.0.2.17'
        $route.NextHop | Should -BeLike 'fe80::*'
    }

    It 'goes on after a destination that it cannot answer for' {
        $result = Invoke-Captured { Get-TeRoute r2 nowhere, 198.18.1.200, 10.1, r7 }

        $result.ErrorId | Should -Be 'RouterNotFound', 'NoRoute', 'InvalidValue'
        $result.Output.Prefix | Should -Be '192.0.2.66/32'
    }

    It 'warns where the cost of a plan is a guess' {
        (Invoke-Captured { Get-TeRoute hub -Path "$Samples/backhaul-plan.csv" }).Warning | Should -BeLike '*no OSPF cost for 14 links*'
    }
}

Describe 'Trace-TeRoute' {
    It 'stays in area 0 though another area is cheaper' {
        $result = Invoke-Captured { Trace-TeRoute 192.0.2.1 192.0.2.2 -Path "$Cases/border-routers.pcap" }

        $result.Output.Cost | Should -Be 100
        $result.Warning | Should -BeNullOrEmpty
    }

    It 'finds no route across a split area 0' {
        $scenario = New-TeScenario -Down 192.0.2.2-192.0.2.3
        foreach ($file in 'area0-split.pcap', 'split-area0.csv') {
            (Trace-TeRoute 192.0.2.1 192.0.2.4 -Path "$Cases/$file" -Scenario $scenario -WarningAction Ignore).Outcome | Should -Be 'NoRoute'
        }
    }

    It 'shows why packets are dropped' {
        Trace-TeRoute r1 198.18.1.200 | Get-Shown | Should -Match 'NoRoute[\s\S]*r2 drops the packets'
    }
}

Describe 'New-TeScenario' {
    It 'takes <Key> for <Links>' -ForEach @(
        @{ Key = 'r1->r3'; Links = 'r1' }, @{ Key = 'r1-r3'; Links = 'r1 r3' }, @{ Key = '198.51.100.22'; Links = 'r3' }
    ) {
        $changed = Get-TeLink -IncludeIgp -Scenario (New-TeScenario -IgpMetric @{ $Key = 999 }) -WarningAction Ignore | Where-Object IgpMetric -EQ 999

        "$($changed.Router | Sort-Object)" | Should -Be $Links
    }

    It 'changes nothing that is stored' {
        $null = Get-TeLink -Scenario (New-TeScenario -Down r1)

        Get-TeLink | Where-Object Adjacency -EQ Down | Should -BeNullOrEmpty
    }

    It 'holds for paths, services, availability, failures, findings and changes' {
        $with = @{ Path = $Plan; Scenario = New-TeScenario -Down hub-ridge -Bandwidth @{ 'hub-mill' = '50M' } }

        (Find-TePath hub ridge @with).RouterName | Should -Be 'hub', 'depot', 'ridge'
        (Test-TeService @{ From = 'hub'; To = 'ridge'; Bandwidth = '450M' } @with).Status | Should -Be 'NoPath'
        (Measure-TeAvailability hub ridge -Bandwidth 300M @with).Availability | Should -BeLessThan 0.999
        (Test-TeFailure -Down hub-depot, hub-mill @with).CutOffName | Should -Be 'hub'
        (Compare-TeLsa $Plan @with).Property | Should -Contain 'MaxBandwidth'
        (Test-TeLsa -Scenario (New-TeScenario -Down r7)).Rule | Should -Contain 'RouterUnreachable'
    }

    It 'travels with links on the pipeline' {
        $links = Get-TeLink $Plan -Scenario (New-TeScenario -IgpMetric @{ 'hub->ridge' = 100 })

        ($links | Trace-TeRoute hub ridge).RouterName | Should -Be 'hub', 'depot', 'ridge'
    }

    It 'gives a configuration its metric, and refuses to take a link down' {
        $links = Import-Csv "$Samples/links.csv" | New-TeLsa

        $links | ConvertTo-TeConfig Junos -Scenario (New-TeScenario -TeMetric @{ '192.0.2.21->192.0.2.22' = 777 }) -WarningAction Ignore | Out-String | Should -Match 'te-metric 777'
        (Invoke-Captured { $links | ConvertTo-TeConfig Junos -Scenario (New-TeScenario -Down 192.0.2.21) }).ErrorId | Should -Be 'InvalidValue'
    }

    It 'refuses <Why>' -ForEach @(
        @{ Why = 'a cost of 0'; Id = 'InvalidValue'; Costs = @{ 'r1-r3' = 0 } }
        @{ Why = 'two values for one link'; Id = 'InvalidValue'; Costs = @{ 'r1-r3' = 5; 'r1->r3' = 6 } }
        @{ Why = 'a link that is not there'; Id = 'LinkNotFound'; Costs = @{ 'r1->r12' = 5 } }
    ) {
        $result = Invoke-Captured { New-TeScenario -IgpMetric $Costs | ForEach-Object { Get-TeRoute r1 -Scenario $_ } }

        $result.ErrorId | Should -Be $Id
        $result.Output | Should -BeNullOrEmpty
    }
}

Describe 'Compare-TeRoute' {
    It 'tries a scenario on the working database or on a reference' {
        $scenario = New-TeScenario -Down 192.0.2.121

        (Compare-TeRoute -Scenario $scenario -From r1 -To r12).Change | Should -Be 'Removed'
        (Compare-TeRoute $Areas -Scenario $scenario -From 192.0.2.35 -To 192.0.2.121).Before.Cost | Should -Be 118
    }

    It 'compares two captures' {
        $change = Compare-TeRoute $Areas "$Root/Tests/data/frr-areas/ospfv2.pcap" -From 192.0.2.35 -To 192.0.2.206

        "$($change.Before.Cost) $($change.After.Cost)" | Should -Be '24 104'
    }

    It 'reports no change when a file is missing' {
        $result = Invoke-Captured { Compare-TeRoute $Areas "$TestDrive/none.pcap" }

        $result.ErrorId | Should -Be 'PathNotFound'
        $result.Output | Should -BeNullOrEmpty
    }
}

Describe 'Measure-TeLoad' {
    It 'overloads the link that a tunnel would avoid' {
        $fullest = Measure-TeLoad @{ From = 'a'; To = 'b'; Bandwidth = '400M' } "$Cases/igp-overload.csv" -Scenario (New-TeScenario -Down a-b) | Select-Object -First 1

        "$($fullest.Name) $($fullest.Utilization)" | Should -Be 'a -> c 4'
    }

    It 'finds the hop that overflows in the rain' {
        $fullest = Measure-TeLoad "$Samples/demands.csv" $Plan -EachFailure Fade | Select-Object -First 1

        "$($fullest.WorstFailure) $($fullest.WorstUtilization)" | Should -Be 'hub - depot at 100M 1.5'
    }

    It 'loses only a bad demand, and reports one that does not arrive' {
        $demands = 'nowhere', '198.18.0.1', 'mill' | ForEach-Object { @{ From = 'hub'; To = $_; Bandwidth = '10M' } }
        $result = Invoke-Captured { Measure-TeLoad $demands $Plan }

        $result.Error | Should -BeLike 'Demand 1: To: *'
        $result.Warning | Should -BeLike "Demand 'hub -> 198.18.0.1' is not delivered*"
        $result.Output[0].Demand | Should -Be 'hub -> mill'
    }

    It 'warns of a failure that loses demands' {
        $result = Invoke-Captured { Measure-TeLoad @{ From = 'r1'; To = 'r12'; Bandwidth = '1M' } -EachFailure Link }

        $result.Warning -join ' ' | Should -BeLike '*not delivered after*r11 - r12 (1 demand)*'
    }
}
