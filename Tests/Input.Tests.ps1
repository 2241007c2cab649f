BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'A plan as input' {
    It 'gives the same links from <_>, by path and through ConvertFrom-TeLsa' -ForEach 'plan.csv', 'plan.xlsx' {
        $path = "$Root/Tests/data/plans/$_"

        $byPath = Invoke-Captured { Get-TeLsa $path -All }
        $converted = ConvertFrom-TeLsa ([IO.File]::ReadAllBytes($path)) -WarningAction Ignore

        $byPath.Output | Should -HaveCount 10
        $byPath.Warning | Should -BeLike "*Column 'Notes' is not used."
        $converted.Hex | Should -Be $byPath.Output.Hex
    }

    It 'names its routers for a path' {
        $path = Find-TePath Nordturm Steinbruch -Path "$Root/Tests/data/plans/plan.xlsx" -WarningAction Ignore

        $path.Router, $path.Cost | Should -Be ('192.0.2.64', '192.0.2.84'), 51
    }

    It 'gives an error for a bad row, and the other rows' {
        $run = Invoke-Captured {
            'Router;Neighbor;Capacity', '192.0.2.1;192.0.2.2;400', '192.0.2.1;192.0.2.3;400M' | ConvertFrom-TeLsa
        }

        $run.Output.Neighbor, $run.ErrorId | Should -Be '192.0.2.3', 'InvalidValue'
        "$($run.Error)" | Should -BeLike '*cell C2 (Capacity): 400 has no unit*'
    }
}

Describe 'A router without TE links' {
    It 'is explained where links are asked for' {
        $run = Invoke-Captured { Get-TeLink "$Root/Tests/data/cases/router-without-links.pcap" }

        $run.Warning | Should -BeLike 'Router 192.0.2.1 advertises its TE address, but no TE link. Usually*'
    }

    It 'is no surprise where the user filtered the links out' {
        (Invoke-Captured { Get-TeLsa "$Samples/microwave-ring.pcap" -Kind Router | Get-TeNode }).Warning |
            Should -BeNullOrEmpty
    }
}

Describe 'A line of a plan with too few cells' {
    It 'is read, with a warning that a cell may have moved' {
        Set-Content "$TestDrive/short.csv" @(
            'Router,Neighbor,TE metric,SRLG', '192.0.2.1,192.0.2.2,10,7', '192.0.2.2,192.0.2.3,8', '192.0.2.3,192.0.2.4,10,9'
        )

        $run = Invoke-Captured { Get-TeLsa "$TestDrive/short.csv" }

        $run.Output.TeMetric | Should -Be 10, 8, 10
        "$($run.Warning)" | Should -BeLike '*fewer cells than headings in line 3.*'
    }
}
