BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Get-TeLink' {
    It 'pairs each of two parallel links with its own reverse' {
        $links = Get-TeLink "$Frr/any-sll2.pcap" -AdvertisingRouter 192.0.2.1 -Neighbor 192.0.2.2

        $links.LocalAddress | Should -Be '198.51.100.1', '198.51.100.5'
        $links.Reverse.LocalAddress | Should -Be '198.51.100.2', '198.51.100.6'
    }

    It 'keeps unnumbered links apart though they borrow one address' {
        $lsas = foreach ($n in 1, 2) {
            New-Link 1 2 @{ Instance = $n; LocalAddress = '192.0.2.1'; LocalId = $n; RemoteId = 13 - $n }
            New-Link 2 1 @{ Instance = $n; LocalAddress = '192.0.2.2'; LocalId = 10 + $n; RemoteId = 3 - $n }
        }

        ($lsas | Get-TeLink).Reverse.LocalId | Should -Be 12, 11, 2, 1
    }

    It 'joins split pieces and both versions, in any order' {
        $lsas = @(Get-TeLsa "$Samples/radio-link.hex" | Split-TeLsa -SeparateStatic) + (New-Link 1 2 @{ Format = 'OspfV3'; LocalAddress = '2001:db8::1' })

        foreach ($order in @(0, 1, 2), @(2, 1, 0)) {
            $link = $lsas[$order] | Get-TeLink
            $link.Lsa.Count, $link.TeMetric, $link.Availability, "$($link.LocalAddress)" | Should -Be 3, 10, 0.99999, '198.51.100.1 2001:db8::1'
        }
    }

    It 'keeps areas apart' {
        ((New-Link 1 2), (New-Link 2 1 @{ Area = 1 }) | Get-TeLink) | ForEach-Object { $_.Area, $_.Reverse } | Should -Be '0.0.0.0', $null, '0.0.0.1', $null
    }

    It 'completes routers from the working database' {
        Import-TeLsa "$Frr/any-sll2.pcap"
        $line = 'Get-TeLink -Neighbor 192.0.2.5'

        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be '192.0.2.5', '192.0.2.55'
        Clear-TeLsa
    }
}

Describe 'A mistyped router address' {
    It 'is an invalid value: <_>' -ForEach '192.0.2.l', '192.0.2.1/32', '192,0.2.1', '2001:db8::g' {
        $address = $_
        $file = "$Samples/dead-router.pcap"

        (Invoke-Captured { Get-TeLsa $file -AdvertisingRouter $address }).ErrorId | Should -Be 'InvalidValue'
        (Invoke-Captured { Get-TeLink $file -Neighbor $address }).ErrorId | Should -Be 'InvalidValue'
        (Invoke-Captured { Find-TePath $address 192.0.2.3 -Path $file }).ErrorId | Should -Be 'InvalidValue'
    }
}
