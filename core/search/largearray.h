#pragma once

#include <cstddef>
#include <type_traits>

namespace pw {

/// Memory that grows without being copied or zeroed, and in huge pages where the system has them: a large search
/// would otherwise spend much of its time on page faults.
class LargeBuffer {
public:
    LargeBuffer() = default;
    LargeBuffer(const LargeBuffer&) = delete;
    LargeBuffer& operator=(const LargeBuffer&) = delete;
    ~LargeBuffer() { release(); }

    void* data() const { return m_data; }
    std::size_t capacity() const { return m_capacity; }
    /// Keeps the contents. Throws std::bad_alloc.
    void reserve(std::size_t bytes);
    void release();

private:
    void* m_data = nullptr;
    std::size_t m_capacity = 0;
};

template <class Value>
class LargeArray {
    static_assert(std::is_trivially_copyable_v<Value>);

public:
    std::size_t size() const { return m_size; }
    std::size_t bytes() const { return m_size * sizeof(Value); }
    Value* data() const { return static_cast<Value*>(m_buffer.data()); }
    Value& operator[](std::size_t index) const { return data()[index]; }

    /// Returns the first of `count` new values, which are not initialised.
    Value* extend(std::size_t count) {
        if ((m_size + count) * sizeof(Value) > m_buffer.capacity()) [[unlikely]]
            m_buffer.reserve((m_size + count + m_size) * sizeof(Value));
        m_size += count;
        return data() + m_size - count;
    }
    void reserve(std::size_t count) {
        if (count * sizeof(Value) > m_buffer.capacity())
            m_buffer.reserve(count * sizeof(Value));
    }
    /// Small arrays keep their memory for the next search.
    void clear() {
        constexpr std::size_t keptBytes = std::size_t{16} << 20U;
        if (m_buffer.capacity() > keptBytes)
            m_buffer.release();
        m_size = 0;
    }

private:
    LargeBuffer m_buffer;
    /// On a cache line of its own, so that adding values does not slow the threads that read them.
    alignas(64) std::size_t m_size = 0;
};

} // namespace pw
