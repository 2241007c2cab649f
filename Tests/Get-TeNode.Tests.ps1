BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Get-TeNode' {
    It 'gives one object for each router, found by its TE router address too' {
        Get-TeNode "$Frr/any-sll2.pcap" | Should -HaveCount 5
        Get-TeNode "$Frr/any-sll2.pcap" -Router 192.0.2.55 | ForEach-Object { $_.AdvertisingRouter, $_.Link.Count } | Should -Be '192.0.2.5', 2
    }

    It 'gathers the pieces of a split matrix' {
        (Get-TeLsa "$Samples/optical-ring.pcap" | Split-TeLsa -Mtu 160 | Get-TeNode)[0].ConnectivityMatrix.MatrixId | Should -Be 1, 254
    }

    It 'uses draft fragments only once number 0 is there' {
        $zero, $one = 0, 1 | ForEach-Object { New-Link 1 (2 + $_) @{ Format = 'Draft'; Instance = 5; Fragment = $_; LocalAddress = "198.51.100.$_"; TeMetric = 1 } }

        $one | Get-TeNode -WarningAction Ignore | Should -BeNullOrEmpty
        ($one, $zero | Get-TeNode).Neighbor | Should -Be '192.0.2.2', '192.0.2.3'
    }
}
