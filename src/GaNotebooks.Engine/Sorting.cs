namespace GaNotebooks.Engine;

/// <summary>Says which of two members comes first.</summary>
internal interface IOrder
{
    bool IsBefore(int member, int other);
}

/// <summary>A merge sort. The library's sorts are not stable, and allocate when they are given a comparer.</summary>
internal static class Sorting
{
    private const int Short = 12;

    /// <summary>Fills <paramref name="members"/> with <paramref name="first"/>, first + 1 … and sorts them.</summary>
    public static void SortRange<TOrder>(Span<int> members, int first, TOrder order)
        where TOrder : struct, IOrder
    {
        for (var place = 0; place < members.Length; place++)
        {
            members[place] = first + place;
        }

        Sort(members, order);
    }

    /// <summary>Members that tie keep their order.</summary>
    public static void Sort<TOrder>(Span<int> members, TOrder order)
        where TOrder : struct, IOrder
    {
        using var spare = new Scratch<int>(members.Length / 2 + 1);
        Sort(members, spare.Span, order);
    }

    private static void Sort<TOrder>(Span<int> members, Span<int> spare, TOrder order)
        where TOrder : struct, IOrder
    {
        if (members.Length <= Short)
        {
            Insert(members, order);
            return;
        }

        var middle = members.Length / 2;
        Sort(members[..middle], spare, order);
        Sort(members[middle..], spare, order);
        if (!order.IsBefore(members[middle], members[middle - 1]))
        {
            return;
        }

        members[..middle].CopyTo(spare);
        var (left, right, place) = (0, middle, 0);
        while (left < middle && right < members.Length)
        {
            members[place++] = order.IsBefore(members[right], spare[left]) ? members[right++] : spare[left++];
        }

        spare[left..middle].CopyTo(members[place..]);
    }

    private static void Insert<TOrder>(Span<int> members, TOrder order)
        where TOrder : struct, IOrder
    {
        for (var next = 1; next < members.Length; next++)
        {
            var (member, place) = (members[next], next);
            for (; place > 0 && order.IsBefore(member, members[place - 1]); place--)
            {
                members[place] = members[place - 1];
            }

            members[place] = member;
        }
    }
}
