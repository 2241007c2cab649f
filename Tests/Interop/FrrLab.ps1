# Real FRR routers, each in a network namespace that this lab makes and removes, joined only by veth pairs.
# The end of a cable is anything with an AdvertisingRouter, an Interface and a LocalAddress.

$Daemons = '/usr/lib/frr'

function New-Lab {
    if (-not $IsLinux -or (id -u) -ne 0) {
        throw 'This test needs root on Linux, to make network namespaces.'
    }

    Assert-Program ip, tcpdump, vtysh, "$Daemons/zebra", "$Daemons/ospfd" 'iproute2, tcpdump and frr'

    # The daemons drop to the user frr, which must be able to write here.
    $folder = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) "ospfte-$(New-Guid)".Substring(0, 15))
    @{ Folder = $folder.FullName; Namespace = @{}; Process = [Collections.Generic.List[Diagnostics.Process]]::new() }
}

function Start-InRouter($Lab, $Router, [string[]] $Command) {
    $log = "$($Lab.Folder)/$Router/$(Split-Path $Command[0] -Leaf)"

    # "ip netns exec" becomes the command, so this is the daemon's own process.
    $arguments = @('netns', 'exec', $Lab.Namespace[$Router]) + $Command
    $process = Start-Process ip $arguments -PassThru -RedirectStandardOutput "$log.out" -RedirectStandardError "$log.err"
    $Lab.Process.Add($process)
    $process
}

function Invoke-Ip($Lab, $Router) {
    Invoke-Program ip -n $Lab.Namespace[$Router] $args
}

function Add-Router($Lab, $Router) {
    $name = "$(Split-Path $Lab.Folder -Leaf)-$($Lab.Namespace.Count)"
    Invoke-Program ip netns add $name
    $Lab.Namespace[$Router] = $name
    Invoke-Ip $Lab $Router link set lo up
    $null = New-Item "$($Lab.Folder)/$Router/vtysh.conf" -Force
    Invoke-Program chown -R frr:frr "$($Lab.Folder)/$Router"
}

function Enable-End($Lab, $End, $PrefixLength) {
    Invoke-Ip $Lab $End.AdvertisingRouter address add "$($End.LocalAddress)/$PrefixLength" dev $End.Interface
    Invoke-Ip $Lab $End.AdvertisingRouter link set $End.Interface up
}

function Add-Cable($Lab, $Near, $Far) {
    $farSide = 'name', $Far.Interface, 'netns', $Lab.Namespace[$Far.AdvertisingRouter]
    Invoke-Ip $Lab $Near.AdvertisingRouter link add $Near.Interface type veth peer @farSide
    Enable-End $Lab $Near 30
    Enable-End $Lab $Far 30
}

# The switch is a bridge in a namespace of its own, so that it outlives any router.
function Add-Lan($Lab, $Ends) {
    Add-Router $Lab 'switch'
    Invoke-Ip $Lab 'switch' link add lan up type bridge mcast_snooping 0
    foreach ($end in $Ends) {
        $port = "port$($end.LocalAddress.Split('.')[-1])"
        $farSide = 'name', $end.Interface, 'netns', $Lab.Namespace[$end.AdvertisingRouter]
        Invoke-Ip $Lab 'switch' link add $port up master lan type veth peer @farSide
        Enable-End $Lab $end 24
    }
}

# Gives the path of a file that gets all OSPF packets of the router.
function Start-Capture($Lab, $Router) {
    $file = "$($Lab.Folder)/live.pcap"
    # With its default length of a packet, tcpdump has room for only a few, and loses the rest of a burst.
    $null = Start-InRouter $Lab $Router tcpdump, -Z, root, -U, --immediate-mode, -s, 2000, -B, 8192, -i, any, -w, $file, proto, 89
    Wait-Until { (Get-Content "$($Lab.Folder)/$Router/tcpdump.err" -Raw) -match 'listening' } 'tcpdump'
    $file
}

# Gives the processes of the router's daemons.
function Start-Router($Lab, $Router, [string[]] $Option = @()) {
    $folder = "$($Lab.Folder)/$Router"
    foreach ($daemon in 'zebra', 'ospfd') {
        $files = '-f', '/dev/null', '-i', "$folder/$daemon.pid", '-z', "$folder/zserv.api", '--vty_socket', $folder
        Start-InRouter $Lab $Router (@("$Daemons/$daemon", '-P', 0) + $files + $Option)
        Wait-Until { Test-Path "$folder/$daemon.vty" } "$daemon on $Router"
    }
}

function Invoke-Vtysh($Lab, $Router, [string[]] $Command) {
    $folder = "$($Lab.Folder)/$Router"
    $arguments = $Command | ForEach-Object { '-c', $_ }
    Invoke-Program ip netns exec $Lab.Namespace[$Router] vtysh --vty_socket $folder --config_dir $folder $arguments
}

# Enters the text as it is, comments too. Gives whatever FRR had to say, which for accepted commands is nothing.
function Send-Configuration($Lab, $Router, $Text) {
    Invoke-Vtysh $Lab $Router (@('configure terminal') + ($Text -split "`n" -ne ''))
}

function Remove-Lab($Lab) {
    for ($i = $Lab.Process.Count - 1; $i -ge 0; $i--) {
        $process = $Lab.Process[$i]

        # Asked first, so that FRR removes its own temporary files.
        if (-not $process.HasExited) {
            sh -c "kill $($process.Id)"
        }

        if (-not $process.WaitForExit(10000)) {
            Stop-Process -Id $process.Id -Force
        }
    }

    $Lab.Namespace.Values | ForEach-Object { Invoke-Program ip netns delete $_ }
    Remove-Item $Lab.Folder -Recurse -Force
}
