// TBSL's objects and values. A translated program gets the functions that it uses.
//
// An object is a map from attribute names to `Value(is_number, number, text)`. A Value is never changed, so copying the
// map copies the object. The result of a comparison is stored as the string "yes" or "no".

func map<string, Value> empty_object() {
    map<string, Value> made;
    return made;
}

// For an assignment to an attribute that stands where an object is needed.
func map<string, Value> empty_after(Value assigned) {
    return empty_object();
}

func Value number(float amount) {
    return Value(true, amount, "");
}

func Value text(string characters) {
    return Value(false, 0, characters);
}

func Value truth(bool holds) {
    return text(holds ? "yes" : "no");
}

func string[] attribute_names(map<string, Value> attributes) {
    string[] names = keys(attributes);
    sort(names);
    return names;
}

func Value attribute(map<string, Value> attributes, string owner, string name) {
    if (!has(attributes, name)) {
        string others = len(attributes) == 0 ? "none" : "'" + join(attribute_names(attributes), "', '") + "'";
        fail("'" + owner + "' has no attribute '" + name + "'; it has " + others, 1);
    }
    return attributes[name];
}

func string printed(Value value) {
    return value.is_number ? format("%.12g", value.number) : value.text;
}

func void mismatch(string need, Value value) {
    fail(need + ", but this is the " + (value.is_number ? "number " + printed(value) : "string \"" + value.text + "\""), 2);
}

func float as_number(Value value, string user) {
    if (!value.is_number) mismatch(user + " needs a number", value);
    return value.number;
}

func string as_text(Value value, string user) {
    if (value.is_number) mismatch(user + " needs a string", value);
    return value.text;
}

func bool as_truth(Value value, string user) {
    if (value.text != "yes" && value.text != "no") mismatch(user + " needs a comparison, \"yes\" or \"no\"", value);
    return value.text == "yes";
}

// Both operands of `&&` and `||` are always evaluated.
func bool both(bool left, bool right) {
    return left && right;
}

func bool either(bool left, bool right) {
    return left || right;
}

func void print_attributes(map<string, Value> attributes, string indent) {
    for (string name : attribute_names(attributes)) print(indent + name + " = " + printed(attributes[name]));
}

func map<string, Value> print_object(map<string, Value> attributes) {
    print("\n-Listing-");
    print_attributes(attributes, "  ");
    return empty_object();
}

func void print_objects(string[] names, map<string, Value>[] objects) {
    for (int i = 0; i < len(names); i++) {
        print("  " + names[i] + "->");
        print_attributes(objects[i], "    ");
    }
}

func map<string, Value> print_all(string[] global_names, map<string, Value>[] globals, string[] local_names,
                                  map<string, Value>[] locals) {
    print("------------------------\n-Global-");
    print_objects(global_names, globals);
    print("\n-Local-");
    print_objects(local_names, locals);
    print("------------------------");
    return empty_object();
}
