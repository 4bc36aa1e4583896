#pragma once

#include <QByteArray>
#include <QtEndian>

namespace octant {

/// Reads little-endian values. Past the end it gives zeros and remembers that it overran, so a
/// parser may read a whole record and check once.
class ByteReader
{
public:
    explicit ByteReader(QByteArrayView bytes) : m_bytes(bytes) {}

    QByteArrayView take(qint64 count)
    {
        m_overran = m_overran || count < 0 || count > m_bytes.size();
        const QByteArrayView taken = m_overran ? QByteArrayView() : m_bytes.first(count);
        m_bytes = m_overran ? QByteArrayView() : m_bytes.sliced(count);
        return taken;
    }

    template<typename Integer>
    Integer read()
    {
        const QByteArrayView bytes = take(sizeof(Integer));
        return m_overran ? 0 : qFromLittleEndian<Integer>(bytes.data());
    }

    int byte() { return read<quint8>(); }
    int word() { return read<quint16>(); }
    int signedWord() { return read<qint16>(); }
    qint64 dword() { return read<quint32>(); }

    ByteReader &skip(qint64 count)
    {
        take(count);
        return *this;
    }

    QByteArrayView rest() { return take(m_bytes.size()); }
    bool overran() const { return m_overran; }

private:
    QByteArrayView m_bytes;
    bool m_overran = false;
};

/// Appends little-endian values.
struct ByteWriter
{
    QByteArray bytes;

    ByteWriter &byte(int value) { return put(quint8(value)); }
    ByteWriter &word(qint64 value) { return put(quint16(value)); }
    ByteWriter &dword(qint64 value) { return put(quint32(value)); }
    ByteWriter &zeros(int count) { return raw(QByteArray(count, 0)); }

    ByteWriter &raw(QByteArrayView more)
    {
        bytes.append(more);
        return *this;
    }

    template<typename Integer>
    ByteWriter &put(Integer value)
    {
        const Integer ordered = qToLittleEndian(value);
        return raw({reinterpret_cast<const char *>(&ordered), sizeof ordered});
    }
};

} // namespace octant
