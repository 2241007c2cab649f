BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $WithoutTe = "$Root/Tests/data/ring-without-te.hex"
    $Plan = "$Samples/backhaul-plan.csv"
    $Services = Import-Csv "$Samples/backhaul-services.csv" | Where-Object Name -ne farm-video
    $Mesh = "$Root/Tests/data/vectors/mesh.pcap"
    $Expected = Get-Content "$Root/Tests/data/vectors/mesh.json" -Raw | ConvertFrom-Json
}

Describe 'Test-TeFailure' {
    It 'finds the weak points of the mesh, worst first' {
        $found = Test-TeFailure $Mesh

        $found | ForEach-Object { "$($_.Kind) $($_.Element) $($_.CutOff -join ',')" } | Sort-Object |
            Should -Be ($Expected.weakPoints | ForEach-Object { "$($_.kind) $($_.element) $($_.cutOff -join ',')" } | Sort-Object)
        $found | ForEach-Object { $_.CutOff.Count } | Should -Be 2, 2, 1, 1
    }

    It 'takes back each element of the mesh in -Down, and gives the brute-force answer' {
        $lsas = Get-TeLsa $Mesh
        foreach ($failure in $Expected.failures) {
            $found = $lsas | Test-TeFailure -Service $Expected.services -Down $failure.element -WarningAction Ignore

            "$($found.Kind) $($found.Lost) / $($found.Rerouted)" | Should -Be "$($failure.kind) $($failure.lost) / $($failure.rerouted)"
        }
    }

    It 'puts the failures that lose the most services first' {
        $counts = Test-TeFailure $Plan -Service $Services | ForEach-Object { $_.Lost.Count }

        $counts[0] | Should -Be 5
        $counts | Should -Be ($counts | Sort-Object -Descending)
    }

    It 'tries only the kinds asked for, and lists the harmless with -All' {
        (Test-TeFailure $Plan -Kind Link).Name | Should -Be 'lake - farm'
        Test-TeFailure $Plan -Kind Link, Router -All | Should -HaveCount 14
    }

    It 'keeps the most available service in a fade' {
        $fade = Test-TeFailure $Plan -Service $Services -Kind Fade | Where-Object Name -eq 'lake - mill at 50M'

        $fade.Level, $fade.Bandwidth | Should -Be 0.99999, 50e6
        "$($fade.Lost) / $($fade.Rerouted)" | Should -Be 'farm-office / lake-5g'
    }

    It 'fails several elements together' {
        $failure = Test-TeFailure $Plan -Down depot, ridge-tower, 'SRLG 7'

        $failure.Kind | Should -Be Several
        $failure.Element | Should -Be '192.0.2.22, 203.0.113.9, 7'
        $failure.Router | Should -Be 192.0.2.22
        $failure.CutOffName | Should -Be tower, lake, mill, farm
    }

    It 'takes links, nodes and the names of its own results in -Down' {
        $link = Get-TeLink $Plan | Where-Object RouterName -eq farm

        (Test-TeFailure $Plan -Down $link).CutOff | Should -Be 192.0.2.27
        (Test-TeFailure $Plan -Down (Get-TeNode $Plan | Where-Object Name -eq lake)).CutOff | Should -Be 192.0.2.27
        foreach ($failure in Test-TeFailure "$Samples/dead-router.pcap" -All) {
            (Test-TeFailure "$Samples/dead-router.pcap" -Down $failure.Name).Element | Should -Be $failure.Element
            (Test-TeFailure "$Samples/dead-router.pcap" -Down $failure.Element).Name | Should -Be $failure.Name
        }
    }

    It 'says that it takes an address for the router, where a link has it too' {
        $links = (New-Link 1 2 @{ LocalAddress = '192.0.2.1' }), (New-Link 2 1 @{ LocalAddress = '192.0.2.0' })

        $run = Invoke-Captured { $links | Test-TeFailure -Down 192.0.2.1 }

        $run.Output.Kind | Should -Be Router
        $run.Warning | Should -Match "give '192.0.2.1 - 192.0.2.2'"
    }

    It 'has the new path or the reason of each service that is touched' {
        $failure = Test-TeFailure $Plan -Service $Services -Down lake-mill

        "$($failure.Service[0].Path)" | Should -Be 'hub -> ridge -> tower -> lake'
        $failure.Service[2].Reason | Should -Match 'ridge -> tower has 10 Mbps left and mill -> lake is down'
        $failure.FullLink.LocalAddress | Should -Contain 203.0.113.9
    }

    It 'shows names, and no column that is empty' {
        $shown = Test-TeFailure $Plan | Get-Shown

        $shown | Should -Match 'SRLG 7 +lake, farm'
        $shown | Should -Not -Match 'Lost'
    }

    It 'shows its tables in Constrained Language Mode' {
        $command = @"
Import-Module '$Root/OspfTe.psd1'
`$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'
Import-TeLsa '$Plan'
Test-TeFailure | Out-String -Width 80
Test-TeService @{ From = 'hub'; To = 'mill'; Bandwidth = '1M' } | Out-String -Width 80
Measure-TeAvailability hub farm | Out-String -Width 80
"@
        $shown = [powershell]::Create().AddScript($command).Invoke() -join ''

        $shown | Should -Match '(?s)lake, farm.*hub -> depot -> mill.*99\.9899% +52\.6 min'
    }

    It 'works on a network with no TE' {
        $service = @{ Name = 'a'; From = '192.0.2.1'; To = '192.0.2.2'; Bandwidth = 0 }

        (Test-TeFailure $WithoutTe -IncludeIgp -Kind Link -Service $service).Rerouted | Should -Be a
        (Test-TeFailure $WithoutTe -IncludeIgp -Down 192.0.2.1, 192.0.2.3).CutOff | Should -Be 192.0.2.4
    }

    It 'warns where an empty result would not mean that all is well' {
        (Invoke-Captured { Test-TeFailure $WithoutTe }).Warning -match 'no usable link.*-IncludeIgp' | Should -HaveCount 1
        (Invoke-Captured { Test-TeFailure "$Samples/microwave-ring.pcap" -Kind Srlg }).Warning | Should -Match 'No link is in an SRLG'
        (Invoke-Captured { Test-TeFailure $Plan -Service "$Samples/backhaul-services.csv" }).Warning | Should -Match 'farm-video'
    }

    It 'gives no verdict when no service could be read' {
        $run = Invoke-Captured { Test-TeFailure $Plan -Service "$TestDrive/missing.csv" }

        $run.ErrorId | Should -Be PathNotFound
        $run.Output | Should -BeNullOrEmpty
    }

    It 'refuses <Down> in -Down' -ForEach @(@{ Down = 'nowhere' }, @{ Down = 99 }, @{ Down = 'hub-farm' }, @{ Down = '203.0.113.99' }) {
        $run = Invoke-Captured { Test-TeFailure $Plan -Down $Down }

        $run.ErrorId | Should -Be ElementNotFound
        $run.Output | Should -BeNullOrEmpty
    }

    It 'shows progress and stops on Ctrl+C' {
        1..250 | ForEach-Object { New-LinkPair $_ ($_ % 250 + 1) } | Export-TeLsa "$TestDrive/ring.pcap"
        Set-Content "$TestDrive/many.csv" ('Name,From,To,Bandwidth', (1..5000 | ForEach-Object { "s$_,192.0.2.1,192.0.2.120,0" }) | Write-Output)
        $watch = Start-Watched "Test-TeFailure '$TestDrive/ring.pcap' -Service '$TestDrive/many.csv'"

        Wait-Until { $watch.Shell.Streams.Progress.StatusDescription -contains 'Trying failures' } 'progress'
        $watch.Shell.Stop()

        $watch.Shell.InvocationStateInfo.State | Should -Be Stopped
        $watch.Output | Should -BeNullOrEmpty
    }
}

Describe 'Test-TeFailure -Down' {
    BeforeAll {
        $Overload = "$Root/Tests/data/cases/routes/igp-overload.csv"
        $Demand = @{ Name = 'big'; From = 'a'; To = 'b'; Bandwidth = '400M' }
    }

    It 'says in words that nothing is harmed, and still returns one result' {
        $run = Invoke-Captured { Test-TeFailure $Overload -Down a-b }

        $run.Output | Should -HaveCount 1
        $run.Output[0] | Should -BeOfType OspfTe.Resilience.TeFailure
        $run.Warning | Should -HaveCount 0
        $run.Output | Get-Shown | Should -BeLike '*a - b*Nothing is harmed: no router is cut off.*'
    }

    It 'says that a service is rerouted as a tunnel would be' {
        # Plain OSPF sends it through c, at four times the capacity of the link.
        $run = Invoke-Captured { Test-TeFailure $Overload -Service $Demand -Down a-b }

        "$($run.Output[0].Service.Path)" | Should -Be 'a -> d -> b'
        $run.Warning | Should -BeLike '*as TE tunnels would be*Measure-TeLoad*'
        $run.Output[0].Assumption | Should -Be $run.Warning
        $run.Output[0].Summary | Should -Be 'Routers cut off: 0. Services lost: 0. Services rerouted: 1.'
        $run.Output | Get-Shown | Should -Not -BeLike '*Nothing is harmed*'
    }
}
