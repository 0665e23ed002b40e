#pragma once

#include "api/job.hpp"
#include "studies/groups/groups.hpp"

// The model files of `fit --by`, which are named for their groups.
namespace tercafs::api {

/// Adds fitted-GROUP.ode for each group that has a model. `fitted` matches `data.groups`.
void add_group_models(Job& job, const DataSet& data, const std::vector<GroupResult>& fitted);

/// The names of those that an earlier run left in this folder. A user's own file or copy is not among them.
Strings older_group_models(const std::filesystem::path& folder);

}  // namespace tercafs::api
