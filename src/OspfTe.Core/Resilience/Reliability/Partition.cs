using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Which of 16 slots are joined, in one word. Each slot has four bits, which hold the lowest slot of its group, so
/// equal partitions are equal words. Slots 0 and 1 are the source and the target. A free slot is a group of its own.
/// </summary>
internal readonly record struct Partition(ulong Bits)
{
    public const int Slots = 16;

    private const ulong LowBitOfEach = 0x1111_1111_1111_1111;

    public static Partition NothingJoined => new(0xFEDC_BA98_7654_3210);

    public bool JoinsEnds => GroupOf(Mesh.Target) == Mesh.Source;

    [MethodImpl(Jit.Hot)]
    public Partition Join(int a, int b)
    {
        var lower = Math.Min(GroupOf(a), GroupOf(b));
        var higher = Math.Max(GroupOf(a), GroupOf(b));
        return Rename(MembersOf(higher), higher, lower);
    }

    /// <summary>Takes the slot out of its group. The others stay joined.</summary>
    [MethodImpl(Jit.Hot)]
    public Partition Free(int slot)
    {
        var group = GroupOf(slot);
        if (group != slot)
        {
            return Rename(BitOf(slot), group, slot);
        }

        var others = MembersOf(group) & ~BitOf(slot);
        return others == 0 ? this : Rename(others, group, LowestOf(others));
    }

    public bool IsAlone(int slot) => MembersOf(slot) == BitOf(slot);

    private static ulong BitOf(int slot) => 1UL << (4 * slot);

    // The multiplication adds up, in the top four bits, the slots below the lowest member.
    private static int LowestOf(ulong members)
    {
        var below = ~members & (members - 1) & LowBitOfEach;
        return (int)((below * LowBitOfEach) >> 60);
    }

    private int GroupOf(int slot) => (int)(Bits >> (4 * slot)) & 0xF;

    /// <summary>The low bit of each slot that is in the group.</summary>
    private ulong MembersOf(int group)
    {
        var differences = Bits ^ (LowBitOfEach * (ulong)group);
        differences |= differences >> 2;
        differences |= differences >> 1;
        return ~differences & LowBitOfEach;
    }

    private Partition Rename(ulong members, int from, int to) => new(Bits ^ (members * (ulong)(from ^ to)));
}
