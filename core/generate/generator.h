#pragma once

#include "generate/pipeline/request.h"

namespace pw {

class Pipeline;

struct MethodInfo {
    Method method = Method::Auto;
    QString name;
    QString whenToChoose;
    void (*run)(Pipeline&) = nullptr;
};

/// In the order of Method.
const std::vector<MethodInfo>& methodInfos();

/// Blocks until the method ends or `stop` is raised, and keeps what was found.
/// Throws Refusal at once for a request that cannot be met.
Report generate(const Request& request, const StopToken& stop = {}, const Listener& listener = {});

} // namespace pw
