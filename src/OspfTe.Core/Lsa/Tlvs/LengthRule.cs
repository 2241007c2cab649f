namespace OspfTe.Lsa;

/// <summary>The lengths that a value may have: <c>Min</c> plus whole steps, up to <c>Max</c>.</summary>
internal readonly record struct LengthRule(int Min, int Step, int Max = ushort.MaxValue)
{
    public static LengthRule Exactly(int length) => new(length, 1, length);

    public static LengthRule AtLeast(int length) => new(length, 1);

    public bool Allows(int length) => length >= Min && length <= Max && (Step == 1 || (length - Min) % Step == 0);

    public override string ToString()
    {
        if (Min == Max)
        {
            return $"{Min}";
        }

        if (Step == 1)
        {
            return $"at least {Min}";
        }

        if (Max < ushort.MaxValue)
        {
            return $"a multiple of {Step} from {Min} to {Max}";
        }

        return Min > 0 ? $"a multiple of {Step}, at least {Min}" : $"a multiple of {Step}";
    }
}
