# Four routers that already run OSPF get TE, and then one of them dies. Each test starts where the one before ended.
#
# Routers 1, 2 and 3 share a LAN, on which 2 is the designated router. Router 4 has a link to each of them, and the one
# to router 3 gets no TE. The OSPF cost of every interface is its TE metric in live.csv.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/FrrLab.ps1"
    $Rows = Import-Csv "$PSScriptRoot/live.csv"
    $Wanted = $Rows[0..6] | New-TeLsa
    $Routers = '192.0.2.1', '192.0.2.2', '192.0.2.3', '192.0.2.4'
    $Observer, $Victim = $Routers[0, 1]
    $Survivors = $Routers -ne $Victim

    $Lab = New-Lab
    foreach ($router in $Routers) {
        Add-Router $Lab $router
        Invoke-Ip $Lab $router address add "$router/32" dev lo
    }

    Add-Lan $Lab $Rows[0..2]
    3, 5, 7 | ForEach-Object { Add-Cable $Lab $Rows[$_] $Rows[$_ + 1] }
    $Capture = Start-Capture $Lab $Observer
    $Daemon = @{}
    $Routers | ForEach-Object { $Daemon[$_] = Start-Router $Lab $_ }

    function Start-Ospf($Router) {
        $priority = $Router -eq $Victim ? 200 : 1
        $interfaces = foreach ($row in $Rows | Where-Object AdvertisingRouter -EQ $Router) {
            "interface $($row.Interface)", "ip ospf cost $($row.TeMetric)", "ip ospf priority $priority"
            'ip ospf hello-interval 1', 'ip ospf dead-interval 8'
            if ($row.LinkType -eq 'PointToPoint') { 'ip ospf network point-to-point' }
        }

        $process = 'router ospf', "ospf router-id $Router", 'capability opaque', 'network 0.0.0.0/0 area 0'
        Send-Configuration $Lab $Router (($interfaces + $process) -join "`n")
    }

    function Get-Json($Router, $Command) {
        Invoke-Vtysh $Lab $Router "$Command json" | Out-String | ConvertFrom-Json -AsHashtable
    }

    # The routers' own answers: each full adjacency, and the cost from each router to every loopback that it can reach.
    function Get-Neighbor($From) {
        foreach ($router in $From) {
            $neighbors = (Get-Json $router 'show ip ospf neighbor detail').neighbors.Values | ForEach-Object { $_ }
            $neighbors | Where-Object nbrState -Like 'Full*' | ForEach-Object {
                [pscustomobject] @{ End = "$router $($_.ifaceName)"; Changes = $_.stateChangeCounter }
            }
        }
    }

    function Get-RouterCost($From) {
        foreach ($router in $From) {
            $routes = Get-Json $router 'show ip ospf route'
            $Routers -ne $router | Where-Object { $routes["$_/32"] } | ForEach-Object { "$router $_ $($routes["$_/32"].cost)" }
        }
    }

    # Our answers, from the capture and from the observer's text.
    function Get-Source {
        $kinds = 'router', 'network', 'opaque-area'
        Invoke-Vtysh $Lab $Observer ($kinds | ForEach-Object { "show ip ospf database $_" }) | Set-Content "$TestDrive/show.txt"
        Copy-Item $Capture "$TestDrive/now.pcap"
        "$TestDrive/now.pcap", "$TestDrive/show.txt"
    }

    function Find-Path($Source, $From, $To, $With = @{}) {
        Find-TePath $From $To -Path $Source @With -ErrorAction Ignore -WarningAction Ignore
    }

    function Get-OurCost($Source, $From) {
        foreach ($router in $From) {
            foreach ($to in $Routers -ne $router) {
                Find-Path $Source $router $to @{ IncludeIgp = $true; Metric = 'Igp' } | ForEach-Object { "$router $to $($_.Cost)" }
            }
        }
    }

    # Routers take a while to agree, so a check counts as failed only if it still fails at the deadline.
    function Assert-Eventually([scriptblock] $Check) {
        $deadline = [datetime]::UtcNow.AddSeconds(90)
        while ($true) {
            try {
                return & $Check
            }
            catch {
                if ([datetime]::UtcNow -gt $deadline) { throw }
                Start-Sleep -Seconds 1
            }
        }
    }

    @($Victim) + $Survivors | ForEach-Object { Start-Ospf $_ }
    Assert-Eventually {
        Get-Neighbor $Routers | Should -HaveCount 12
        Get-RouterCost $Routers | Should -Contain '192.0.2.1 192.0.2.4 20'
    }
}

AfterAll { if ($Lab) { Remove-Lab $Lab } }

Describe 'FRR routers in service' {
    BeforeAll {
        function Send-TeOnly($Lsas, $With = @{}) {
            $configs = $Lsas | ConvertTo-TeConfig Frr -TeOnly @With -WarningAction Ignore
            $configs | ForEach-Object { Send-Configuration $Lab $_.Router $_ } | Should -BeNullOrEmpty
        }

        function Get-Advertised($Property) {
            Get-TeLink $Capture -WarningAction Ignore | Sort-Object { "$($_.LocalAddress)" } | ForEach-Object $Property
        }
    }

    It 'take -TeOnly and its deltas, and keep every adjacency' {
        $before = Get-Neighbor $Routers
        $before | ForEach-Object Changes | Should -BeGreaterThan 0

        Send-TeOnly $Wanted

        Assert-Eventually {
            Get-Advertised TeMetric | Should -Be 10, 13, 100, 101, 10, 11, 12
            Get-Advertised MaxReservableBandwidth | Should -Be (@(1e9) * 7)
        }

        # The cost and the area are changes that -TeOnly must hold back.
        $slower = $Wanted[5] | Set-TeLsa -MaxBandwidth 100M -IgpMetric 1 -Area 1
        Send-TeOnly ($Wanted[0], $slower) @{ Baseline = Get-TeLsa $Capture -WarningAction Ignore }

        Assert-Eventually { Get-Advertised MaxBandwidth | Should -Be 1e9, 1e9, 1e8, 1e9, 1e9, 1e9, 1e9 }
        Get-Neighbor $Routers | ForEach-Object { "$_" } | Should -Be ($before | ForEach-Object { "$_" })
        Get-RouterCost $Observer | Should -Contain '192.0.2.1 192.0.2.4 20'
    }

    It 'have the routes that we find' {
        Assert-Eventually {
            $theirs = Get-RouterCost $Routers
            $theirs | Should -HaveCount 12
            foreach ($source in Get-Source) {
                Get-OurCost $source $Routers | Should -Be $theirs -Because $source
                (Find-Path $source 192.0.2.1 192.0.2.4).Router | Should -Be '192.0.2.1', $Victim, '192.0.2.4'
            }
        }
    }

    It 'still have the routes and adjacencies that we find after the designated router is killed' {
        $Daemon[$Victim] | ForEach-Object { Stop-Process -Id $_.Id -Force }

        Assert-Eventually {
            $theirs = Get-RouterCost $Survivors
            $theirs | Should -HaveCount 6
            $theirs | Should -Contain '192.0.2.1 192.0.2.4 60'
            $full = (Get-Neighbor $Survivors).End
            $fullAddresses = ($Rows | Where-Object { "$($_.AdvertisingRouter) $($_.Interface)" -in $full }).LocalAddress

            foreach ($source in Get-Source) {
                Get-OurCost $source $Survivors | Should -Be $theirs -Because $source

                # The dead router's TE LSAs are still there, and so is the trap of a path through it.
                $links = Get-TeLink $source -IncludeIgp -WarningAction Ignore
                ($links | Where-Object AdvertisingRouter -EQ $Victim).Adjacency | Should -Be 'Down', 'Down' -Because $source
                ($links | Where-Object Adjacency -EQ Up).LocalAddress | Sort-Object | Should -Be ($fullAddresses | Sort-Object) -Because $source
                (Find-Path $source 192.0.2.1 192.0.2.4).Cost | Should -Be 100 -Because $source
                (Find-Path $source 192.0.2.1 192.0.2.3).Cost | Should -Be 10 -Because $source
                Find-Path $source 192.0.2.1 $Victim | Should -BeNullOrEmpty -Because $source
            }
        }
    }
}
