BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Routes = "$Root/Tests/data/cases/routes"
    $Frr = @{ Path = "$Root/Tests/data/frr-areas/state1/ospfv2.pcap" }
}

Describe 'Find-TePath -InterArea' {
    It 'goes from area 1 over area 0 and the transit area of a virtual link into area 5' {
        $path = Find-TePath 192.0.2.17 192.0.2.121 @Frr -InterArea

        $path.Link.Area | Get-Unique | Should -Be '0.0.0.1', '0.0.0.0', '0.0.0.4', '0.0.0.5'
        $path.Area | Should -BeNullOrEmpty
        "$($path.Assumption)" | Should -BeLike '*from area 0.0.0.1 into area 0.0.0.0 at 192.0.2.146, then*PCE*loose hops*'
    }

    It 'is named by the errors that it would mend' {
        $split = (New-LinkPair 1 2) + (New-LinkPair 1 3 @{ Area = 1 }) + (New-LinkPair 2 4 @{ Area = 1 })
        $run = Invoke-Captured {
            Find-TePath 192.0.2.17 192.0.2.121 @Frr
            $split | Find-TePath 192.0.2.3 192.0.2.4
        }

        $run.ErrorId | Should -Be 'NoPath', 'NoPath'
        $run.Error | ForEach-Object { "$_" | Should -BeLike '*Find-TePath -InterArea finds a path*' }
        ($split | Find-TePath 192.0.2.3 192.0.2.4 -InterArea).Link | Should -HaveCount 3
    }

    It 'does not mend area 0 with another area, and refuses -Area' {
        $run = Invoke-Captured {
            Find-TePath 192.0.2.1 192.0.2.4 -Path "$Routes/split-area0.csv" -InterArea -ExcludeLink 192.0.2.2-192.0.2.3
            Find-TePath 192.0.2.17 192.0.2.121 @Frr -InterArea -Area 0
        }

        $run.ErrorId | Should -Be 'NoPath', 'InvalidValue'
        "$($run.Error[0])" | Should -BeLike '*cut by ExcludeLink and the rule*only by way of area 0*'
    }

    It 'keeps to the connectivity matrix of a border router' {
        $links = (New-LinkPair 1 2 @{ LocalId = 1; RemoteId = 1 }) + (New-LinkPair 2 3 @{ Area = 1; LocalId = 2; RemoteId = 2 })
        $matrix = New-TeLsa -AdvertisingRouter 192.0.2.2 -Instance 9 -ConnectivityMatrix 'id 1, connections 1 -> 2'

        ($links + $matrix | Find-TePath 192.0.2.1 192.0.2.3 -InterArea).Link | Should -HaveCount 2
        "$((Invoke-Captured { $links + $matrix | Find-TePath 192.0.2.3 192.0.2.1 -InterArea }).Error)" |
            Should -BeLike '*cut by a connectivity matrix*'
    }
}

Describe 'Find-TePath -Metric Igp' {
    It 'does not pass a path between border routers off as the route' {
        # The real route costs 100, through area 0.
        $path = Find-TePath 192.0.2.1 192.0.2.2 -Path "$Routes/border-routers.pcap" -IncludeIgp -Metric Igp

        $path.Cost | Should -Be 20
        "$($path.Assumption)" | Should -BeLike "This may not be OSPF's route.*Trace-TeRoute*"
    }

    It 'has no such doubt where no router of the path is in another area' {
        (Find-TePath 192.0.2.17 192.0.2.66 @Frr -IncludeIgp -Metric Igp -WarningAction Ignore).Assumption | Should -HaveCount 0
    }
}

Describe 'Test-TeFailure in several areas' {
    It 'parts the halves of area 0 in a plan' {
        (Test-TeFailure "$Routes/split-area0.csv" -Down 192.0.2.2-192.0.2.3).CutOff | Should -Be '192.0.2.3', '192.0.2.4'
    }

    It 'warns once where a verdict rests on RFC 3509' {
        $links = (New-LinkPair 1 2) + (New-LinkPair 2 3) + (New-LinkPair 2 4 @{ Area = 1 }) + (New-LinkPair 4 3 @{ Area = 1 })

        $run = Invoke-Captured { $links | Test-TeFailure -Kind Link }

        $run.Output.Name | Should -Be '192.0.2.1 - 192.0.2.2'
        $run.Warning | Should -BeLike '*RFC 3509*Routers: 192.0.2.3. Failures: 192.0.2.2 - 192.0.2.3.'
    }
}
