namespace TreeCalculus.Arithmetic;

internal readonly struct BigIntegerAddition : IAddition<BigInteger>
{
    public BigInteger Create(int value) => value;

    public void Expect(int digits)
    {
    }

    public void Add(ref BigInteger result, BigInteger a, BigInteger b) => result = a + b;

    public void AddTwiceDifference(ref BigInteger result, BigInteger start, BigInteger a, BigInteger b) => result = start + ((a - b) << 1);
}
