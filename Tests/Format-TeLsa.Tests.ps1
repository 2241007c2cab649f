BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Format-TeLsa' {
    It 'shows every octet once, with its field and value' {
        $rows = ConvertFrom-TeLsa $Vector['three levels'] | Format-TeLsa

        -join $rows.Bytes | Should -Be $Vector['three levels']
        $rows | Get-Shown | Should -Match '(?m)^ +168 3f7fff58 +Level +99\.999%'
    }

    It 'marks a fault in place' {
        $rows = ConvertFrom-TeLsa $Vector['malformed restriction costs only itself'] -WarningAction Ignore | Format-TeLsa

        ($rows | Where-Object Fault).Offset | Should -Be 124
        $rows | Get-Shown | Should -Match '!! Error MalformedRestriction'
    }

    It 'dissects the other LSAs with -IncludeIgp, though the input has no TE LSA' {
        $file = "$PSScriptRoot/data/prefixes/ospfv2.hex"

        $rows = Format-TeLsa $file -IncludeIgp -WarningVariable warnings

        $warnings | Should -BeNullOrEmpty
        (-join $rows.Bytes).Length | Should -Be (-join ((Get-Content $file) -notlike '#*')).Length
        $rows | Get-Shown | Should -Match 'NSSA-LSA 192\.0\.2\.1 198\.18\.7\.0, area 0\.0\.0\.1'
    }

    It 'gets the external routes through an area filter' {
        $rows = Get-TeLsa "$PSScriptRoot/data/frr-areas/state1/r2/database.txt" -Area 3 | Format-TeLsa -IncludeIgp

        $rows.LsaName -like 'AS-external-LSA*' | Select-Object -Unique | Should -HaveCount 11
    }
}
