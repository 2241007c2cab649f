BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Surface.ps1"
}

Describe 'The public surface' {
    It 'has the recorded cmdlets, parameters and output properties' {
        $commands = Get-Command -Module OspfTe | Sort-Object Name
        $config = New-Link 1 2 @{ Interface = 'eth0' } | ConvertTo-TeConfig Frr
        $lines = @(foreach ($command in $commands) {
                "$($command.Name) gives $($command.OutputType.Name)"
                Get-ParameterFact $command | ForEach-Object { "$($command.Name) $(Format-ParameterFact $_)" }
            }) +
        ($commands.OutputType.Type | Where-Object Namespace -Like 'OspfTe*' | Sort-Object FullName -Unique | ForEach-Object { "$_ has $($_.GetProperties().Name | Sort-Object)" }) +
        "A configuration has $(($config | Get-Member -MemberType NoteProperty).Name)"
        if ($env:OSPFTE_RECORD_SURFACE) { Set-Content "$PSScriptRoot/surface/cmdlets.txt" $lines }

        Compare-Object (Get-Content "$PSScriptRoot/surface/cmdlets.txt") $lines -CaseSensitive | ForEach-Object { "$($_.SideIndicator) $($_.InputObject)" } | Should -BeNullOrEmpty
    }

    It 'still has all that release <_> had' -ForEach (Get-ChildItem "$PSScriptRoot/surface" -Directory).Name {
        # One fact for each property or output type, and a parameter of the type object accepts whatever it did before.
        function Get-Fact($File) {
            switch -Regex (Get-Content "$PSScriptRoot/surface/$File") {
                '^(.+ (?:has|gives)) (.+)' { $subject = $Matches[1]; $Matches[2].Split() | ForEach-Object { "$subject $_" } }
                default { $_ }
            }
        }
        $now = Get-Fact 'cmdlets.txt'
        # A required string may become an optional list of patterns, since every call that worked still does.
        $now += $now -match ' System\.String\[\] \[\(All\) \d\] wildcards$' -replace '\[\] (.+)\] wildcards$', ' $1 required]'
        $lost = Get-Fact "$_/cmdlets.txt" | Where-Object { $_ -cnotin $now -and ($_ -replace '(?<=^\S+ -\w+ )[\w.]+', 'System.Object') -cnotin $now }

        $lost | Should -BeNullOrEmpty
        Compare-Object (Get-Content "$PSScriptRoot/surface/$_/core.txt") (Get-Content "$PSScriptRoot/surface/core.txt") -CaseSensitive |
            Where-Object SideIndicator -EQ '<=' | Should -BeNullOrEmpty
    }

    It 'keeps the method that the format file of version 1.0 called' {
        [OspfTe.Commands.Display]::Text((New-Link 1 2 @{ MaxBandwidth = '400M' }), 'MaxBandwidth:brief') | Should -Be '400 Mbps'
    }

    It 'raises exactly the error IDs that the docs list' {
        $source = Get-ChildItem "$Root/src" -Recurse -Filter *.cs -Exclude *Rules.cs, Views.cs | Get-Content -Raw
        $raised = [regex]::Matches("$source", '(?:Exception|new|base|Fail)\(\s*(?:[^"()]*\? )?"([A-Z][a-z]+[A-Z]\w+)"(?: : "(\w+)")?,') |
            ForEach-Object { $_.Groups[1].Value, $_.Groups[2].Value } | Where-Object Length | Sort-Object -Unique
        $listed = [regex]::Matches(((Get-Content "$Root/docs/errors.md" -Raw) -split '## ')[1], '(?m)(?<=^\| (?:`\w+`, )*`)\w+').Value | Sort-Object

        $raised | Should -Be $listed
    }

    It 'lets New-TeLsa and Set-TeLsa set every property of a link' {
        $properties = [OspfTe.Lsa.LinkProperties].GetProperties().Name

        'New-TeLsa', 'Set-TeLsa' | ForEach-Object { $known = (Get-Command $_).Parameters.Keys; $properties | Where-Object { $_ -notin $known } } | Should -BeNullOrEmpty
    }
}
