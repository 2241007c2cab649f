# Runs afl-fuzz on each target whose name matches -Filter, for -Seconds each.
param([string] $Filter = '*', [int] $Seconds = 300)

$root = "$PWD/artifacts/fuzz"

function Read-Seed([string[]] $Path) {
    # The fuzzer is quicker and finds more with small inputs, so a long file gives only its start.
    $longest = 16kb
    foreach ($file in Get-Item $Path | Where-Object Name -NotMatch 'expected|\.md$|^igp$') {
        $bytes = [IO.File]::ReadAllBytes($file.FullName)
        , [byte[]] $bytes[0..([Math]::Min($bytes.Length, $longest) - 1)]
    }
}

function Read-LsaSeed {
    $vectors = (Get-Content 'Tests/data/vectors/lsas.json' -Raw | ConvertFrom-Json).cases.hex
    $everyTlv = Get-Content 'Tests/data/every-tlv.hex', 'Tests/data/prefixes/*.hex', 'Tests/data/segments/*.hex' | Where-Object { $_ -notlike '#*' }
    foreach ($hex in $vectors + $everyTlv) {
        , [Convert]::FromHexString($hex)
    }
}

function Write-Seed([string] $Folder, [object[]] $Seed) {
    $null = New-Item -ItemType Directory $Folder
    for ($number = 0; $number -lt $Seed.Count; $number++) {
        [IO.File]::WriteAllBytes("$Folder/$number", $Seed[$number])
    }
}

function Invoke-Fuzzer([string] $Target, [int] $Duration) {
    $folder = "$root/$Target"
    $options = '-i', "$folder/seeds", '-o', "$folder/out", '-V', $Duration, '-t', 10000, '-m', 'none'
    afl-fuzz @options -- dotnet "$root/bin/OspfTe.Fuzz.dll" $Target *> "$folder/log.txt"
    if ($LASTEXITCODE) {
        throw "afl-fuzz failed. See $folder/log.txt."
    }

    $statistics = Get-Content "$folder/out/default/fuzzer_stats" -Raw
    $statistics -replace ' *: ', '=' -replace '\\', '/' | ConvertFrom-StringData
}

if (-not (Get-Command afl-fuzz -ErrorAction Ignore)) {
    throw "Fuzz needs afl-fuzz, from Debian's afl++ package."
}

$data = 'Tests/data'
$seeds = [ordered] @{
    lsa      = Read-LsaSeed
    capture  = Read-Seed "$data/captures/*", "$data/frr/fragmented.pcap", "$data/frr/opaque168.pcap", 'samples/o*.pcap'
    igp      = Read-Seed "$data/cases/*.pcap", "$data/frr-igp/before.pcap"
    hex      = Read-Seed "$data/hex/*", "$data/released/export.hex"
    text     = Read-Seed "$data/text/*", "$data/frr*/show/*", "$data/frr-ospfv3/*.txt"
    layout   = Read-Seed "$data/layouts/*", "$data/layouts/igp/*"
    log      = Read-Seed "$data/cases/text/*"
    snmp     = Read-Seed "$data/frr-areas/snmp/*"
    vendor   = Read-Seed "$data/vendors/*.txt"
    prefix   = Read-Seed "$data/prefixes/*", "$data/frr-areas/state1/r2/*", "$data/frr-areas/ospfv3.pcap"
    segment  = Read-Seed "$data/segments/*", "$data/cases/segments/*"
    table    = Read-Seed "$data/plans/*.csv", "$data/plans/*.txt", 'samples/links.csv'
    workbook = @(Read-Seed "$data/plans/*.xlsx")
    sheet    = @(Read-Seed "$data/plans/sheet.xml")
}

Remove-Item "$root/bin" -Recurse -ErrorAction Ignore
Invoke-Dotnet 'publish', 'Tests/OspfTe.Fuzz', '-c', 'Release', '-o', "$root/bin"
Invoke-Dotnet 'sharpfuzz', "$root/bin/OspfTe.Core.dll"

# The target is .NET, which afl-fuzz cannot inspect, and the machine's own settings are left as they are.
foreach ($setting in 'SKIP_BIN_CHECK', 'SKIP_CPUFREQ', 'NO_UI', 'NO_AFFINITY', 'I_DONT_CARE_ABOUT_MISSING_CRASHES') {
    Set-Item "env:AFL_$setting" 1
}

$finds = 0
foreach ($target in $seeds.Keys -like $Filter) {
    Remove-Item "$root/$target" -Recurse -ErrorAction Ignore
    Write-Seed "$root/$target/seeds" $seeds[$target]
    $run = Invoke-Fuzzer $target $Seconds
    $finds += [int] $run.saved_crashes + [int] $run.saved_hangs
    '{0}: {1} inputs in {2} s, {3} crashes, {4} hangs' -f
    $target, $run.execs_done, $run.run_time, $run.saved_crashes, $run.saved_hangs
}

if ($finds) {
    throw "The finds are under $root. Fix the kind of fault behind each, and keep the input as a test."
}
