BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Join-TeLsa' {
    It 'undoes a split' {
        $lsas = Get-TeLsa "$Samples/microwave-ring.pcap", "$Samples/optical-ring.pcap"
        $lsas += Get-TeLsa "$Frr/any-sll2.pcap" | Where-Object Neighbor | Set-TeLsa -Area 1
        $pieces = $lsas | Split-TeLsa -Mtu 176 -SeparateStatic

        $pieces.Count | Should -BeGreaterThan (1.5 * $lsas.Count)
        ($pieces | Join-TeLsa).Hex | Should -Be $lsas.Hex
    }

    It 'keeps parallel links apart, and warns of a piece that could be either' {
        $run = Invoke-Captured { (New-Link 1 2 @{ LocalId = 1 }), (New-Link 1 2 @{ Instance = 3; LocalId = 2 }),
            (New-Link 1 2 @{ Instance = 4; Delay = 5 }) | Join-TeLsa }

        $run.Output | Should -HaveCount 3
        $run.Warning | Should -BeLike '*1.0.0.4 could belong to any*'
    }
}
