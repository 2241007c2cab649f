# Six routers in three areas. Each test predicts a change from the first capture, makes it, and compares every table.
#
# Routers 1, 2 and 3 are area 0. Area 1 hangs on routers 2 and 3, which cover two of its prefixes with a range. Area 2 is a
# stub area on routers 1 and 3. Router 3 is in every area, so it is the observer. Router 2 sends a default route; FRR
# would not route to it if it were in the stub area too.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/FrrLab.ps1"
    $Routers = 1..6 | ForEach-Object { "192.0.2.$_" }
    $HomeArea = 0, 0, 0, 1, 1, 2
    $Cables = @(
        @{ A = 1; B = 2; Area = 0; Cost = 10 }, @{ A = 2; B = 3; Area = 0; Cost = 10 }, @{ A = 1; B = 3; Area = 0; Cost = 20 }
        @{ A = 2; B = 4; Area = 1; Cost = 7 }, @{ A = 4; B = 5; Area = 1; Cost = 9 }, @{ A = 3; B = 5; Area = 1; Cost = 30 }
        @{ A = 1; B = 6; Area = 2; Cost = 15 }, @{ A = 3; B = 6; Area = 2; Cost = 15 }
    )
    $Ends = for ($i = 0; $i -lt $Cables.Count; $i++) {
        $cable = $Cables[$i]
        $both = @{ Interface = "e$i"; Area = $cable.Area; Cost = $cable.Cost }
        $both + @{ AdvertisingRouter = "192.0.2.$($cable.A)"; LocalAddress = "198.51.100.$(4 * $i + 1)" }
        $both + @{ AdvertisingRouter = "192.0.2.$($cable.B)"; LocalAddress = "198.51.100.$(4 * $i + 2)" }
    }
    $Extra = @{
        '192.0.2.1' = , 'area 2 stub'
        '192.0.2.2' = 'area 1 range 198.18.0.0/16', 'default-information originate always'
        '192.0.2.3' = 'area 1 range 198.18.0.0/16', 'area 2 stub'
        '192.0.2.6' = , 'area 2 stub'
    }

    $Lab = New-Lab
    foreach ($router in $Routers) {
        Add-Router $Lab $router
        Invoke-Ip $Lab $router address add "$router/32" dev lo
    }

    4, 5 | ForEach-Object { Invoke-Ip $Lab "192.0.2.$_" address add "198.18.$_.1/32" dev lo }
    0..($Cables.Count - 1) | ForEach-Object { Add-Cable $Lab $Ends[2 * $_] $Ends[2 * $_ + 1] }
    $Capture = Start-Capture $Lab '192.0.2.3'
    foreach ($router in $Routers) {
        $null = Start-Router $Lab $router
        $process = 'router ospf', "ospf router-id $router", 'timers lsa min-arrival 0', 'timers throttle lsa all 0'
        $interfaces = foreach ($end in $Ends | Where-Object AdvertisingRouter -EQ $router) {
            "interface $($end.Interface)", "ip ospf cost $($end.Cost)", 'ip ospf network point-to-point'
            'ip ospf hello-interval 1', 'ip ospf dead-interval 8', "ip ospf area $($end.Area)"
        }

        $loopback = 'interface lo', "ip ospf area $($HomeArea[$Routers.IndexOf($router)])"
        $null = Send-Configuration $Lab $router (($process + $Extra[$router] + $interfaces + $loopback) -join "`n")
    }

    # FRR also lists routers and the discard routes of its ranges, which are no routes to forward on.
    function Get-TheirRoute {
        $types = @{ 'N' = 'IntraArea'; 'N IA' = 'InterArea'; 'N E2' = 'External2' }
        foreach ($router in $Routers) {
            $table = Invoke-Vtysh $Lab $router 'show ip ospf route json' | Out-String | ConvertFrom-Json -AsHashtable
            foreach ($entry in $table.GetEnumerator() | Where-Object { $types[$_.Value.routeType.Trim()] }) {
                $hops = $entry.Value.nexthops.ip | Where-Object { $_.Trim() } | Sort-Object
                "$router $($entry.Key) $($types[$entry.Value.routeType.Trim()]) $($entry.Value.cost) $hops"
            }
        }
    }

    function Get-OurRoute($With) {
        Get-TeRoute $Routers @With -WarningAction Ignore | ForEach-Object { "$($_.Router) $($_.Prefix) $($_.Type) $($_.Cost) $($_.NextHop | Sort-Object)" }
    }

    # The routers take some seconds to agree. If they never agree with us, the assertion shows how.
    function Assert-RoutersReach([scriptblock] $Ours) {
        $deadline = [datetime]::UtcNow.AddSeconds(45)
        do {
            Start-Sleep -Seconds 1
            $expected = @(& $Ours)
            $differences = Compare-Object $expected @(Get-TheirRoute) | ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" }
        } while (($differences -or $expected.Count -lt 80) -and [datetime]::UtcNow -lt $deadline)

        $differences | Should -BeNullOrEmpty
        $expected.Count | Should -BeGreaterOrEqual 80
    }

    function Assert-Predicted($Scenario, [scriptblock] $Change) {
        $predicted = Get-OurRoute @{ Path = $Before; Scenario = $Scenario }
        Compare-Object $predicted @(Get-TheirRoute) | Should -Not -BeNullOrEmpty

        & $Change
        Assert-RoutersReach { $predicted }
    }

    $Before = "$($Lab.Folder)/before.pcap"
}

AfterAll { Remove-Lab $Lab }

Describe 'Real FRR routers in three areas' {
    It 'have the tables that we work out from a capture' {
        Wait-Until { @(Get-TheirRoute) -match '^192\.0\.2\.[1-6] 192\.0\.2\.' | Measure-Object | Where-Object Count -EQ 36 } 'every loopback'
        Wait-Until { (Invoke-Vtysh $Lab '192.0.2.3' 'show ip ospf neighbor') -match 'Full' | Measure-Object | Where-Object Count -EQ 4 } 'the adjacencies'
        Start-Sleep 6

        Assert-RoutersReach {
            Copy-Item $Capture $Before
            Get-OurRoute @{ Path = $Before }
        }
    }

    It 'move as predicted for a new cost' {
        Assert-Predicted (New-TeScenario -IgpMetric @{ '192.0.2.2->192.0.2.4' = 100 }) {
            Send-Configuration $Lab '192.0.2.2' "interface e3`nip ospf cost 100"
        }
    }

    It 'move as predicted when a link fails too' {
        Assert-Predicted (New-TeScenario -IgpMetric @{ '192.0.2.2->192.0.2.4' = 100 } -Down 192.0.2.2-192.0.2.3) {
            Invoke-Ip $Lab '192.0.2.2' link set e1 down
        }
    }

    It 'move as predicted when a router is drained too' {
        Assert-Predicted (New-TeScenario -IgpMetric @{ '192.0.2.2->192.0.2.4' = 100 } -Down 192.0.2.2-192.0.2.3 -Drain 192.0.2.5) {
            Send-Configuration $Lab '192.0.2.5' "router ospf`nmax-metric router-lsa administrative"
        }
    }
}
