BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Convert-TeFormat' {
    It 'turns the multiplier and reservations into reservable and unreserved, and back' {
        $router, $link = ConvertFrom-TeLsa $Vector['draft link'] | Convert-TeFormat -To OspfV2

        $router.RouterAddress, $link.Format, $link.MaxReservableBandwidth | Should -Be '192.0.2.1', 'OspfV2', 6e8
        $link.UnreservedBandwidth | Should -Be 5e8, 5e8, 5e8, 3e8, 3e8, 3e8, 3e8, 3e8
        ($router, $link | Convert-TeFormat -To Draft).Hex.Substring(40) | Should -Be $Vector['draft link'].Substring(40)
    }

    Context 'there and back' {
        BeforeAll {
            function Convert-ThereAndBack {
                $input | Convert-TeFormat Draft -WarningAction Ignore | Convert-TeFormat OspfV2 -WarningAction Ignore
            }
        }

        It 'keeps the OSPF process, even if an LSA that the user built comes first' {
            $read = Get-TeLsa "$PSScriptRoot/data/layouts/nxos-doubled-labels.txt" -WarningAction Ignore |
                Select-Object -First 1
            $built = New-TeLsa -AdvertisingRouter $read.AdvertisingRouter -Area $read.Area -Neighbor 192.0.2.99

            $read.Process | Should -Not -BeNullOrEmpty
            ($built, $read | Convert-ThereAndBack).Process | Should -Be $read.Process, $read.Process
        }

        It 'keeps a plan a plan, so what it has no column for is not reported as missing' {
            $lsas = Get-TeLsa "$Samples/backhaul-plan.csv" | Convert-ThereAndBack

            ($lsas | Test-TeLsa -Network).Rule | Should -Not -Contain 'MissingRouterAddress'
            ($lsas.Hex | ConvertFrom-TeLsa | Test-TeLsa -Network).Rule | Should -Contain 'MissingRouterAddress'
        }

        It 'remembers a failed row, whichever table it was in' {
            $rows = Import-Csv "$Samples/links.csv" | Where-Object AdvertisingRouter -EQ 192.0.2.21
            $now = @($rows | New-TeLsa) + (New-Link 21 99 @{ Interface = 'lost' })
            $sound = $rows[0] | New-TeLsa
            $faulty = $rows[1], [pscustomobject] @{ AdvertisingRouter = 'x' } | New-TeLsa -ErrorAction Ignore
            $wanted = $sound, $faulty | Convert-ThereAndBack

            $run = Invoke-Captured { $wanted | ConvertTo-TeConfig IosXe -TeOnly -Baseline $now }

            $run.Warning -like '*192.0.2.99*left as it is*' | Should -HaveCount 1
            "$($run.Output)" | Should -Not -Match 'interface lost'
        }
    }

    It 'warns of each field that the draft cannot carry' {
        $run = Invoke-Captured { ConvertFrom-TeLsa $Vector['three levels'] |
            Set-TeLsa -Srlg 7 -Delay 5 -MaxReservableBandwidth 401M | Convert-TeFormat Draft }

        $run.Warning | Should -HaveCount 4
        "$($run.Warning)" | Should -Match 'AvailabilityLevel.*Srlg.*Delay.*401 Mbps exactly'
    }
}
