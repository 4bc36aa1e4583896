#pragma once

#include <QString>

#include <algorithm>
#include <optional>
#include <utility>
#include <variant>

namespace octant {

/// A failure, in words for the user: what it concerns, the cause, and what to do.
struct Error
{
    QString message;
};

/// A value, or the reason why there is none.
template<typename T>
class [[nodiscard]] Result
{
public:
    Result(T value) : m_state(std::move(value)) {}
    Result(Error error) : m_state(std::move(error)) {}

    explicit operator bool() const { return m_state.index() == 0; }

    const T &operator*() const & { return std::get<0>(m_state); }
    T &operator*() & { return std::get<0>(m_state); }
    T operator*() && { return std::get<0>(std::move(m_state)); }
    const T *operator->() const { return &**this; }
    T *operator->() { return &**this; }

    /// The failure, or one with an empty message after a success.
    Error error() const { return *this ? Error{} : std::get<1>(m_state); }

private:
    std::variant<T, Error> m_state;
};

struct Done
{
};

/// The outcome of work that yields no value.
using Status = Result<Done>;

/// The first of \a checks that failed, if any did.
inline Status firstFailure(std::initializer_list<Status> checks)
{
    const auto *failed = std::ranges::find_if(checks, [](const Status &check) { return !check; });
    return failed == checks.end() ? Done{} : *failed;
}

} // namespace octant
