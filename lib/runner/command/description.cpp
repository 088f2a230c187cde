#include "runner/command/description.h"

#include "runner/results/json_object.h"

#include <numeric>

namespace slangsim::runner {

namespace {

std::vector<size_t> indicesBelow(size_t count) {
  std::vector<size_t> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

} // namespace

std::string descriptionJson(const slangsim_model *model) {
  using results::JsonObject, results::validUtf8;
  std::string out;
  JsonObject object(out, "\n ");
  object.string("name", validUtf8(slangsim_model_name(model)));
  object.objects("params", indicesBelow(slangsim_param_count(model)), [&](JsonObject &entry, size_t index) {
    const slangsim_param &param = *slangsim_param_at(model, index);
    entry.string("name", param.name).string("type", param.type).string("default", validUtf8(param.default_text));
    entry.string("range", param.range_text).string("description", validUtf8(param.description));
  });
  object.objects("tables", indicesBelow(slangsim_table_count(model)), [&](JsonObject &entry, size_t index) {
    const slangsim_table &table = *slangsim_table_at(model, index);
    entry.string("name", table.name);
    entry.objects("columns", indicesBelow(table.column_count), [&](JsonObject &column, size_t place) {
      column.string("name", table.columns[place]).string("type", table.column_types[place]);
    });
  });
  object.close();
  return out + '\n';
}

} // namespace slangsim::runner
