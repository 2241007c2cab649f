BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $Ring = @{ Path = "$Samples/microwave-ring.pcap"; From = '192.0.2.1'; To = '192.0.2.4' }
    $Cases = "$PSScriptRoot/data/cases"
}

Describe 'Find-TePath' {
    It 'matches a level exactly, and reports the product of the levels used' {
        $path = Find-TePath @Ring -Bandwidth 200M -Availability '99.99%' -WarningAction Ignore

        $path.Router | Should -Be '192.0.2.1', '192.0.2.2', '192.0.2.3', '192.0.2.4'
        $path.Cost, $path.Bandwidth, $path.Availability, $path.Delay, $path.Assumption.Count | Should -Be 30, 2e8, 0.999700029999, 830, 0
    }

    It 'says for how much bandwidth its availability holds' {
        Find-TePath @Ring | Get-Shown | Should -Match 'Bandwidth +: 400 Mbps\s+Availability +: 99\.988% for up to 100 Mbps'
    }

    It 'asks only about the level when no bandwidth is wanted' {
        (New-LinkPair 1 2 @{ UnreservedBandwidth = 0; AvailabilityLevel = '99.999%=100M' } | Find-TePath 192.0.2.1 192.0.2.2 -Availability 0.999).Availability | Should -Be 0.99999
    }

    It 'uses just the links that are piped, with their routers' {
        $triangle = @(New-LinkPair 1 2 @{ TeMetric = 1; LocalAddress = '198.51.100.1' }) + (1, 2 | ForEach-Object { New-LinkPair $_ 3 @{ TeMetric = 5; LocalAddress = '198.51.100.3' } }) | Convert-TeFormat Draft
        $blocked = @(Get-TeLsa "$Samples/optical-ring.pcap" | ForEach-Object { $_.Kind -eq 'Node' ? ($_ | Set-TeLsa -ConnectivityMatrix 'connections 3 -> 4') : $_ })

        ($triangle | Get-TeLink | Where-Object TeMetric -GT 1 | Find-TePath 192.0.2.1 192.0.2.2).Cost | Should -Be 10
        (Invoke-Captured { $blocked | Get-TeLink | Find-TePath 192.0.2.11 192.0.2.13 }).ErrorId | Should -Be 'NoPath'
    }

    It 'adds levels up only when told to' {
        $lsas = New-LinkPair 1 2 @{ MaxBandwidth = '400M'; UnreservedBandwidth = '400M'; AvailabilityLevel = '0.9999=200M;0.99995=100M;0.99999=100M' }

        (Invoke-Captured { $lsas | Find-TePath 192.0.2.1 192.0.2.2 -Bandwidth 200M -Availability 0.99995 }).Error.Exception.MaxBandwidth | Should -Be 1e8
        ($lsas | Find-TePath 192.0.2.1 192.0.2.2 -Bandwidth 200M -Availability 0.99995 -AdditiveLevels).Availability | Should -Be 0.99995
    }

    It 'gives the k best, and a disjoint one' {
        $best, $next = Find-TePath @Ring -Count 5

        $best.Cost, $next.Cost | Should -Be 30, 45
        (Find-TePath @Ring -DisjointFrom $best -DisjointBy Router).Cost | Should -Be 45
        (Find-TePath @Ring -ExcludeLink $best.Link[1]).Cost | Should -Be 45
        (Find-TePath @Ring -ExcludeLink 192.0.2.3-192.0.2.2).Cost | Should -Be 45
    }

    It 'crosses a multi-access network in one hop, and ends at a TE router address' {
        $path = Find-TePath 192.0.2.2 192.0.2.55 -Path "$Frr/any-sll2.pcap" -Metric Hops

        $path.Router | Should -Be '192.0.2.2', '192.0.2.4', '192.0.2.5'
        $path.Cost | Should -Be 2
    }

    It 'takes masks of any width' {
        $lsas = New-LinkPair 1 2 @{ ExtendedAdminGroup = 0x80000000, 2 }

        $lsas | Find-TePath 192.0.2.1 192.0.2.2 -IncludeAll 0x280000000 -IncludeAny 0x80000000 -ExcludeAny '0x10000000000000001' | Should -HaveCount 1
        (Invoke-Captured { $lsas | Find-TePath 192.0.2.1 192.0.2.2 -ExcludeAny 0x200000000 }).Error.TargetObject.Offered | Should -Be 'groups 0x280000000'
    }

    It "crosses RFC 7579's ROADM from port <In> to <Out>: <Passes>" -ForEach (
        (Get-Content "$PSScriptRoot/data/vectors/rfc7579-appendix-a.json" -Raw | ConvertFrom-Json).examples | Where-Object id -EQ 'A.3' | ForEach-Object {
            foreach ($kind in 'reachable', 'notReachable') {
                foreach ($pair in $_.connectivity.$kind) { if ($pair[0] -ne $pair[1]) { @{ In = $pair[0]; Out = $pair[1]; Passes = $kind -eq 'reachable'; Hex = $_.hex } } }
            }
        }) {
        $lsas = (New-TeLsa -AdvertisingRouter 192.0.2.5 -Instance 99 -ConnectivityMatrix "#$Hex"), (New-Link 1 5), (New-Link 5 1 @{ LocalId = $In }), (New-Link 5 2 @{ LocalId = $Out }), (New-Link 2 5)

        $run = Invoke-Captured { $lsas | Find-TePath 192.0.2.1 192.0.2.2 }

        $run.Output.Count, "$($run.Error.TargetObject.Constraint)" | Should -Be ([int] $Passes), ($Passes ? '' : 'ConnectivityMatrix')
    }

    It 'finds one label for the whole path, on a fixed or a flexible grid' {
        $flexible = @(New-LinkPair 1 2 @{ SwitchingCapability = New-TeSwitchingCapability -FreeFrequency 193.1THz..193.2THz }) +
        (New-LinkPair 2 3 @{ SwitchingCapability = New-TeSwitchingCapability -FreeFrequency 193.15THz..193.3THz; PortLabelRestriction = New-TePortLabelRestriction -MinSlotWidth 50GHz })

        Find-TePath 192.0.2.11 192.0.2.13 -Path "$Samples/optical-ring.pcap" -LabelContinuity | ForEach-Object { $_.Cost, $_.Label } | Should -Be 60, '193.7THz'
        (Find-TePath 192.0.2.11 192.0.2.13 -Path "$Samples/optical-ring.pcap" -Label 193.9THz).Label | Should -Be '193.9THz'
        ($flexible | Find-TePath 192.0.2.1 192.0.2.3 -LabelContinuity).Label | Should -Be '193.16875THz/50GHz'
    }

    It 'lists each guess' {
        $lsas = @(New-LinkPair 2 1 @{ IgpMetric = 7 }) + (New-Link 1 3) + (ConvertFrom-TeLsa $Vector['malformed matrix costs only itself'] -WarningAction Ignore)

        $path = $lsas | Find-TePath 192.0.2.2 192.0.2.3 -AllowOneWay

        $path.Cost | Should -Be 8
        "$($path.Assumption)" | Should -Match 'IGP metric, 7.*so 1 is used.*one-way.*crossed without a malformed'
    }

    It 'answers "no path" with the cut, wanted beside offered, and what would get through' {
        $record = (Invoke-Captured { Find-TePath @Ring -Bandwidth 250M -Availability 0.9999 }).Error[0]

        $record.FullyQualifiedErrorId | Should -BeLike 'NoPath,*'
        "$record" | Should -Match '(?s)cut by Availability\..*get through is 200 Mbps.*wanted 250 Mbps at 99.99%, offered 200 Mbps'
        $record.TargetObject.AdvertisingRouter | Should -Be '192.0.2.3', '192.0.2.5'
        "$((Invoke-Captured { Find-TePath @Ring -MaxDelay 0.5ms }).Error)" | Should -BeLike '*least delay is 830 us*'
    }

    It 'names an unknown router, and two areas' {
        $run = Invoke-Captured {
            Find-TePath 192.0.2.1 198.51.100.9 -Path $Ring.Path
            @(New-LinkPair 1 2) + (New-LinkPair 2 3 @{ Area = 1 }) | Find-TePath 192.0.2.1 192.0.2.3
        }

        $run.ErrorId | Should -Be 'RouterNotFound', 'NoPath'
        "$($run.Error)" | Should -BeLike '*interface address of 192.0.2.3*area 0.0.0.1*border router*'
        "$((Invoke-Captured { Find-TePath @Ring -Area 5 }).Error)" | Should -BeLike '*here area 0.0.0.5*Leave out -Area*'
    }
}

Describe 'Find-TePath and availability' {
    It 'warns once where the whole path is below what was asked of each link' {
        $twoPaths = Invoke-Captured { Find-TePath @Ring -Bandwidth 300M -Availability 0.999 -FixedAvailability 0.999 -Count 2 }
        $threeHops = Invoke-Captured { Find-TePath @Ring -Bandwidth 200M -Availability 0.9999 }

        $threeHops.Warning | Should -BeLike '*only 99.97%, or 158 minutes*-EndToEndAvailability*'
        [math]::Round($threeHops.Output.Downtime.TotalMinutes, 2) | Should -Be 157.66
        $twoPaths.Output.Count, $twoPaths.Warning.Count | Should -Be 2, 1
    }

    It 'does not warn where the path has that availability, or its own limit' {
        $run = Invoke-Captured {
            Find-TePath 192.0.2.1 192.0.2.2 -Path $Ring.Path -Bandwidth 200M -Availability 0.9999
            Find-TePath @Ring -Bandwidth 200M -Availability 0.9999 -EndToEndAvailability 99.97%
        }

        $run.Output.Count, $run.Warning.Count | Should -Be 2, 0
    }

    It 'gives the best availability that there is when the limit cannot be met' {
        $record = (Invoke-Captured { Find-TePath @Ring -Bandwidth 200M -EndToEndAvailability 99.99% }).Error[0]

        $record.Exception.BestAvailability | Should -Be 0.999700029999
        "$record" | Should -BeLike '*cut by EndToEndAvailability*best availability from end to end is 99.97%*'
    }

    It 'counts a link without levels as -FixedAvailability, and names it' {
        $fibre = New-LinkPair 1 2 @{ TeMetric = 5 }

        $path = $fibre | Find-TePath 192.0.2.1 192.0.2.2 -FixedAvailability 99.9%
        $refused = Invoke-Captured { $fibre | Find-TePath 192.0.2.1 192.0.2.2 -FixedAvailability 0.999 -Availability 0.9999 }

        $path.Availability, $path.Downtime.TotalMinutes | Should -Be 0.999, 525.6
        $path.Assumption | Should -BeLike '*fixed link with 99.9%*'
        $refused.Error.TargetObject.Constraint | Should -Be 'Availability'
        ($fibre | Find-TePath 192.0.2.1 192.0.2.2).Downtime | Should -BeNullOrEmpty
    }

    It 'refuses an availability that is not a fraction' {
        (Invoke-Captured { Find-TePath @Ring -EndToEndAvailability 99.99 }).ErrorId | Should -Be 'InvalidValue'
        (Invoke-Captured { Find-TePath @Ring -FixedAvailability 101% }).ErrorId | Should -Be 'InvalidValue'
    }
}

Describe 'Find-TePath and the network that the routers see' {
    AfterEach { Clear-TeLsa }

    It 'gives the routes of the router itself beside a dead router, with the file <How>' -ForEach @(
        @{ How = 'in -Path'; Find = { param([string] $File, [hashtable] $Request) Find-TePath @Request -Path $File } }
        @{ How = 'piped'; Find = { param([string] $File, [hashtable] $Request) Get-TeLsa $File | Find-TePath @Request } }
        @{ How = 'imported'; Find = { param([string] $File, [hashtable] $Request) Import-TeLsa $File; Find-TePath @Request } }
    ) {
        $file = "$Cases/frr-dead-router-and-unnumbered.pcap"
        $table = Get-Content "$Cases/frr-dead-router.route.txt" -Raw
        $routes = [regex]::Matches($table, '(?m)^R +(\S+) +\[(\d+)\].*\n((?: +via .*\n)+)')

        $routes.Count | Should -Be 3
        foreach ($route in $routes) {
            $paths = & $Find $file @{ From = '192.0.2.1'; To = $route.Groups[1].Value; Count = 9 }
            $expected = [regex]::Matches($route.Groups[3].Value, 'via') | ForEach-Object { [long] $route.Groups[2].Value }
            $paths.Cost | Should -Be $expected
        }
        $toDead = Invoke-Captured { & $Find $file @{ From = '192.0.2.1'; To = '192.0.2.2' } }
        $toDead.ErrorId | Should -Be 'NoPath'
        "$($toDead.Error)" | Should -BeLike '*192.0.2.2 is unreachable*-IgnoreAdjacency*down, because*'
    }

    It 'crosses the dead router only with -IgnoreAdjacency' {
        (Find-TePath 192.0.2.1 192.0.2.3 -Path "$Cases/frr-dead-router-and-unnumbered.pcap" -IgnoreAdjacency).Cost | Should -Be 20
    }

    It 'points to -IncludeIgp where links outside TE would give a path or a better route' {
        $lab = "$PSScriptRoot/data/frr-igp/before.pcap"
        $notInTe = Get-TeLink $lab -IncludeIgp | Where-Object { -not $_.IsTe -and $_.LinkType -eq 'PointToPoint' } | Select-Object -First 1
        $ends = @{ Path = $lab; From = $notInTe.AdvertisingRouter; To = $notInTe.Neighbor }

        "$((Invoke-Captured { Find-TePath @ends -MaxHops 1 }).Error)" | Should -BeLike '*-IncludeIgp finds a path*'
        "$((Find-TePath @ends -MaxHops 1 -IncludeIgp).Assumption)" | Should -BeLike '*in OSPF but not in TE*'
        "$((Find-TePath @ends -Metric Igp).Assumption)" | Should -BeLike '*Add -IncludeIgp*'
    }

    It 'routes around a host router, on a network without any TE' {
        $hosts = @{ Path = "$PSScriptRoot/data/host-router.hex"; IncludeIgp = $true; Metric = 'Igp' }

        (Find-TePath 192.0.2.1 192.0.2.3 @hosts -Count 2).Cost | Should -Be 100
        (Find-TePath 192.0.2.2 192.0.2.3 @hosts).Cost | Should -Be 10
        (Invoke-Captured { Find-TePathPair 192.0.2.1 192.0.2.3 @hosts }).ErrorId | Should -Be 'NoPathPair'
    }

    It 'says that the OSPF cost is unknown without Router-LSAs' {
        "$((Invoke-Captured { Find-TePath @Ring -Metric Igp }).Error)" | Should -BeLike '*no Router-LSA in the input*'
    }

    It 'stays in one process' {
        $twoProcesses = @{ Path = "$Cases/two-processes.txt" }

        (Find-TePath 192.0.2.1 192.0.2.2 @twoProcesses).Process | Should -Be '1'
        (Find-TePath 192.0.2.1 192.0.2.3 @twoProcesses -Process 2).Process | Should -Be '2'
        (Invoke-Captured { Find-TePath 192.0.2.1 192.0.2.3 @twoProcesses -Process 1 }).ErrorId | Should -Be 'RouterNotFound'
        "$((Invoke-Captured { Find-TePath 192.0.2.2 192.0.2.3 @twoProcesses }).Error)" | Should -BeLike '*process 1*process 2*'
    }

    It 'takes several values of -DisjointBy, and -Via' {
        $bowtie = @{ Path = "$Cases/bowtie.pcap"; From = '192.0.2.1'; To = '192.0.2.3' }
        $main = Find-TePath @bowtie

        (Find-TePath @bowtie -DisjointFrom $main -DisjointBy Srlg).Cost | Should -Be 22
        (Find-TePath @bowtie -DisjointFrom $main -DisjointBy Router).Cost | Should -Be 40
        (Find-TePath @bowtie -DisjointFrom $main -DisjointBy Link, Router, Srlg).Cost | Should -Be 60
        (Find-TePath @bowtie -Via 192.0.2.5).Cost | Should -Be 60
        (Find-TePath @bowtie -Via $main.Router).Cost | Should -Be 20
    }

    It 'refuses stops that no loop-free path can make' {
        $run = Invoke-Captured {
            Find-TePath @Ring -Via 192.0.2.2, 192.0.2.6
            Find-TePath @Ring -Via 192.0.2.2, 192.0.2.2
            Find-TePath @Ring -Via 192.0.2.2 -ExcludeRouter 192.0.2.2
        }

        $run.ErrorId | Should -Be 'NoPath', 'InvalidValue', 'InvalidValue'
        "$($run.Error[0])" | Should -BeLike '*cut by Via*'
    }

    It 'takes a name wherever it takes a router, and shows names' {
        Import-TeLsa $Ring.Path -RouterName @{ '192.0.2.1' = 'hub'; '192.0.2.2' = 'site-2'; '192.0.2.4' = 'port'; '192.0.2.6' = 'mill' }

        "$(Find-TePath hub port)" | Should -Be 'hub -> site-2 -> 192.0.2.3 -> port'
        (Find-TePath hub port -Via mill).Cost | Should -Be 45
        (Find-TePath hub port -ExcludeRouter site-2).Cost | Should -Be 45
        (Find-TePath hub port -ExcludeLink hub-site-2).Cost | Should -Be 45
        (Find-TePath hub port -ExcludeLink site-2-192.0.2.3).Cost | Should -Be 45
        "$((Invoke-Captured { Find-TePath hub port -ExcludeLink 'hub->site-2', hub-mill }).Error)" |
            Should -BeLike 'No path from hub (192.0.2.1)*hub -> mill*excluded by -ExcludeLink*'
    }

    It 'refuses two routers that can be read in two ways' {
        Import-TeLsa $Ring.Path -RouterName @{ '192.0.2.1' = 'a'; '192.0.2.2' = 'b-c'; '192.0.2.3' = 'a-b'; '192.0.2.4' = 'c' }

        "$((Invoke-Captured { Find-TePath a c -ExcludeLink a-b-c }).Error)" | Should -BeLike '*more than one way*'
    }
}
