# Two real FRR routers with TE, one of which answers SNMP inside its own namespace.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/FrrLab.ps1"
    Assert-Program snmpd, snmpwalk, snmpbulkwalk 'snmpd, snmp and frr-snmp'
    $Agent = '192.0.2.1'
    $Ends = 1, 2 | ForEach-Object { @{ AdvertisingRouter = "192.0.2.$_"; Interface = 'e0'; LocalAddress = "198.51.100.$_" } }

    $Lab = New-Lab
    $Ends | ForEach-Object { Add-Router $Lab $_.AdvertisingRouter }
    Add-Cable $Lab $Ends[0] $Ends[1]
    $Capture = Start-Capture $Lab $Agent

    # Net-SNMP reads its settings from this folder and keeps its state there. AgentX uses the namespace's own loopback.
    $Settings = "$($Lab.Folder)/$Agent"
    $env:SNMPCONFPATH = $env:SNMP_PERSISTENT_DIR = $Settings
    $env:MIBS = ':'
    Set-Content "$Settings/agent.conf" 'agentaddress udp:127.0.0.1:161', 'rocommunity lab 127.0.0.1', 'master agentx', 'agentxsocket tcp:127.0.0.1:705'
    Set-Content "$Settings/frr.conf" 'agentXSocket tcp:127.0.0.1:705'
    $null = Start-InRouter $Lab $Agent snmpd, -f, -C, -c, "$Settings/agent.conf", -Lo
    Wait-Until { (Get-Content "$Settings/snmpd.out" -Raw) -match 'NET-SNMP version' } 'snmpd'

    foreach ($router in $Ends.AdvertisingRouter) {
        $isAgent = $router -eq $Agent
        $null = Start-Router $Lab $router ($isAgent ? ('-M', 'snmp') : @())
        $lines = @(
            'interface e0', 'ip ospf network point-to-point', 'ip ospf hello-interval 1', 'ip ospf dead-interval 8', 'ip ospf area 7'
            'link-params', 'enable', 'metric 77', 'exit-link-params'
            'router ospf', "ospf router-id $router", 'capability opaque', 'mpls-te on', "mpls-te router-address $router", 'exit'
            if ($isAgent) { 'agentx' }
        )
        $null = Send-Configuration $Lab $router ($lines -join "`n")
    }

    function Get-Walk($Program, [string[]] $Style) {
        Invoke-Program ip netns exec $Lab.Namespace[$Agent] $Program -v2c -c lab @Style 127.0.0.1 1.3.6.1.2.1.14
    }

    function Get-WithoutAge { $input | ForEach-Object { "$($_.Area) $($_.Hex.Substring(4))" } }
}

AfterAll {
    Remove-Item Env:SNMPCONFPATH, Env:SNMP_PERSISTENT_DIR, Env:MIBS -ErrorAction Ignore
    Remove-Lab $Lab
}

Describe 'A walk of a real FRR router' {
    BeforeAll {
        Wait-Until { @(Get-Walk snmpbulkwalk '-On' | Get-TeLink -WarningAction Ignore | Where-Object Adjacency -EQ Up).Count -eq 2 } 'the links' -Seconds 90
    }

    It 'gives the LSAs of the capture with <Program> <Style>' -ForEach @(
        @{ Program = 'snmpwalk'; Style = @() }, @{ Program = 'snmpbulkwalk'; Style = '-On', '-Ox' }
        @{ Program = 'snmpbulkwalk'; Style = '-Oq' }, @{ Program = 'snmpbulkwalk'; Style = '-OQ' }
        @{ Program = 'snmpbulkwalk'; Style = '-OT' }, @{ Program = 'snmpbulkwalk'; Style = '-Of' }
    ) {
        $result = Invoke-Captured { Get-Walk $Program $Style | Get-TeLsa }

        $result.Error + $result.Warning | Should -BeNullOrEmpty
        $result.Output | Get-WithoutAge | Should -Be (Get-TeLsa $Capture | Get-WithoutAge)
        $result.Output | ForEach-Object { "$($_.Area) $($_.TeMetric)" } | Should -Be '0.0.0.7 77', '0.0.0.7 77'
    }

    It 'is refused with one error when it was printed as text' {
        (Invoke-Captured { Get-Walk snmpbulkwalk '-Oa' | Get-TeLsa }).ErrorId | Should -Be 'BadSnmpWalk'
    }
}
