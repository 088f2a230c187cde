// CAL's system functions. A translated program gets those that it uses. automaton.cpp makes the rest: `World`,
// `Direction`, `actor_types`, `allocate`, `create_actor` and `copy_actor`.
//
// The cells lie row by row. Everything writes `world.cells`, and rules read `world.old_cells`.

// Setting up

func World new_world() {
    World world = World(cell_size = 4, chronon = 50);
    grid_size(world, 100, 100);
    world.sized = false;
    return world;
}

func void grid_size(World world, int width, int height) {
    if (width < 1 || height < 1 || long(width) * height > 100000000)
        fail(format("a grid cannot be %d by %d; it holds from 1 to 100000000 cells", width, height), 1);
    world.width = width;
    world.height = height;
    world.sized = true;
    allocate(world, width * height);
    set_grid_random(world);
}

func void set_grid_random(World world) {
    for (int place = 0; place < len(world.cells); place++)
        create_actor(world, place, byte(randint(0, actor_types - 1)));
}

func void set_actor(World world, int x, int y, byte actor) {
    if (x < 0 || x >= world.width || y < 0 || y >= world.height)
        fail(format("(%d, %d) is outside the grid, which is %d by %d", x, y, world.width, world.height), 1);
    create_actor(world, y * world.width + x, actor);
}

func void check_area(World world, int width, int height, int x, int y) {
    if (width < 0 || height < 0 || x < 0 || y < 0 || x > world.width - width || y > world.height - height)
        fail(format("an area of %d by %d at (%d, %d) does not fit in the grid, which is %d by %d",
                    width, height, x, y, world.width, world.height), 2);
}

func void set_grid_pattern(World world, int pattern, byte a, byte b, int width, int height, int left, int top) {
    if (pattern < 0 || pattern > 3)
        fail(format("there is no pattern %d; use 0 (checkerboard), 1 (rows), 2 (columns) or 3 (fill)", pattern), 1);
    check_area(world, width, height, left, top);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int stripe = pattern == 0 ? x + y : pattern == 1 ? y : pattern == 2 ? x : 0;
            set_actor(world, left + x, top + y, stripe % 2 == 0 ? a : b);
        }
    }
}

func void set_grid_part(World world, byte[][] rows, int left, int top) {
    check_area(world, len(rows[0]), len(rows), left, top);
    for (int y = 0; y < len(rows); y++) {
        for (int x = 0; x < len(rows[y]); x++) set_actor(world, left + x, top + y, rows[y][x]);
    }
}

func void set_grid(World world, byte[][] rows) {
    if (!world.sized) grid_size(world, len(rows[0]), len(rows));
    check_area(world, len(rows[0]), len(rows), 0, 0);
    set_grid_pattern(world, 3, 0, 0, world.width, world.height, 0, 0);
    set_grid_part(world, rows, 0, 0);
}

func void set_chronon(World world, int milliseconds) {
    if (milliseconds < 0) fail(format("a chronon cannot last %d milliseconds", milliseconds), 1);
    world.chronon = milliseconds;
}

func void set_cell_size(World world, int pixels) {
    if (pixels < 1) fail(format("a cell cannot be %d pixels wide", pixels), 1);
    world.cell_size = pixels;
}

func int random_below(World world, int upper) {
    if (upper < 1) fail(format("'random' needs an upper bound of 1 or more, not %d", upper), 1);
    return randint(0, upper - 1);
}

// To `show`, no seconds at all would mean the display's own pace.
func void show_world(World world) {
    show(world.cells, world.width, world.cell_size, max(world.chronon / 1000.0, 0.000001));
}

// Rules

func int neighbour(World world, int x, int y, Direction towards) {
    x += towards / 3 - 1;
    y += 1 - towards % 3;
    if (x < 0) x = world.width - 1;
    if (x == world.width) x = 0;
    if (y < 0) y = world.height - 1;
    if (y == world.height) y = 0;
    return y * world.width + x;
}

func byte cellat(World world, int x, int y, Direction towards) {
    return world.old_cells[neighbour(world, x, y, towards)];
}

func int neighborhood(World world, int x, int y, byte actor) {
    int count = 0;
    for (int i = 0; i < 9; i++) count += int(i != int(center) && cellat(world, x, y, Direction(i)) == actor);
    return count;
}

func Direction randomof(World world, int x, int y, byte actor) {
    int count = neighborhood(world, x, y, actor);
    if (count == 0) return center;
    int skipped = randint(0, count - 1);
    for (int i = 0; ; i++) {
        if (i != int(center) && cellat(world, x, y, Direction(i)) == actor && skipped-- == 0) return Direction(i);
    }
}

func void assign_type(World world, int x, int y, Direction towards, byte actor) {
    int place = neighbour(world, x, y, towards);
    create_actor(world, place, actor);
    if (place == world.place) world.replaced = true;
}

func void move(World world, int x, int y, Direction towards, byte left_behind) {
    int place = neighbour(world, x, y, towards);
    copy_actor(world, world.place, place);
    create_actor(world, world.place, left_behind);
    world.place = place;
}

// Rules, a strip at a time. A strip is whole rows: enough that a vector loop's scalar tail costs little, and few enough
// to stay in the cache. The top and bottom rows are strips of their own, so the cells above or below a strip adjoin too.

func int longest_strip(World world) {
    return min(max(8192 / world.width, 1), world.height) * world.width;
}

func int strip_length(World world, int start) {
    int left = len(world.cells) - world.width - start;
    return start == 0 || left == 0 ? world.width : min(longest_strip(world), left);
}

func int rows_down(World world, int place, int rows) {
    return (place + rows * world.width + len(world.cells)) % len(world.cells);
}

func void cellat_strip(World world, int start, Direction towards, byte[] seen) {
    byte[] cells = world.old_cells;
    int width = world.width, length = strip_length(world, start);
    long first = rows_down(world, start, 1 - towards % 3) + towards / 3, inner = length - 2;
    for (long i = 0; i < inner; i++) seen[i + 1] = cells[first + i];
    for (int row = 0; row < length; row += width) {
        seen[row] = cellat(world, 0, (start + row) / width, towards);
        seen[row + width - 1] = cellat(world, width - 1, (start + row) / width, towards);
    }
}

// Sums each column of three cells, then three columns less the centre, and then mends the ends of the rows. Working
// modulo 256 keeps the vectors in bytes.
func void neighborhood_strip(World world, int start, byte actor, byte[] counts) {
    byte[] cells = world.old_cells, sums = world.column_sums;
    int width = world.width, length = strip_length(world, start);
    long above = rows_down(world, start, -1), below = rows_down(world, start, 1);
    for (long i = 0; i < length; i++)
        sums[i + 1] = byte(int(cells[above + i] == actor) + int(cells[start + i] == actor) + int(cells[below + i] == actor));
    for (long i = 0; i < length; i++)
        counts[i] = byte((sums[i] + sums[i + 1] + sums[i + 2] + (cells[start + i] == actor ? 255 : 0)) % 256);
    for (int row = 0; row < length; row += width) {
        counts[row] += sums[row + width] - sums[row];
        counts[row + width - 1] += sums[row + 1] - sums[row + width + 1];
    }
}

// Grid files

func byte[][] grid_in_file(string path, string[] lines) {
    for (int i = 0; i < len(lines); i++) {
        lines[i] = trim(lines[i]);
    }
    for (int i = 0; i < len(lines); i++) {
        if (starts_with(lower(join(split(lines[i]))), "x=")) return grid_in_rle(path, lines, i);
        if (lines[i] != "" && !starts_with(lines[i], "#")) break;
    }
    return grid_in_frames(path, lines);
}

// For grid_in_frames and grid_in_rle.
func void refuse_line(string path, int line, string problem) {
    fail(format("cannot read the grid in '%s': on line %d, %s", path, line + 1, problem), 3);
}

// With all the bytes that UTF-8 gives it.
func string character_at(string text, int offset) {
    return from_char_code(char_code(text, offset));
}

func string no_such_actor(string symbol, int actor) {
    return format("'%s' stands for actor type %d, but the program's go from 0 to %d", symbol, actor, actor_types - 1);
}

func byte[][] grid_in_frames(string path, string[] lines) {
    byte[][] rows;
    int line = 0;
    while (line < len(lines) && lines[line] == "") line++;
    for (; line < len(lines) && lines[line] != ""; line++) {
        byte[] row;
        for (int x = 0; x < len(lines[line]); x++) {
            string symbol = character_at(lines[line], x);
            int actor = find("0123456789abcdefghijklmnopqrstuvwxyz", symbol);
            if (actor < 0)
                refuse_line(path, line, "'" + symbol + "' is not a cell; a frame has 0-9 and a-z, and RLE starts with 'x = '");
            if (actor >= actor_types) refuse_line(path, line, no_such_actor(symbol, actor));
            push(row, byte(actor));
        }
        push(rows, row);
        if (len(row) != len(rows[0]))
            refuse_line(path, line, format("the row is %d wide, but the first is %d wide", len(row), len(rows[0])));
    }
    if (len(rows) == 0) fail("cannot read the grid in '" + path + "': the file is empty", 2);
    for (; line < len(lines); line++) {
        if (lines[line] != "") refuse_line(path, line, "a second frame starts; keep one, with no empty line inside it");
    }
    return rows;
}

// The number in a field such as "x=12", or 0.
func int rle_size(string field, string key) {
    if (!starts_with(field, key) || len(field) > len(key) + 9) return 0;
    int size = 0;
    for (int i = len(key); i < len(field); i++) {
        int digit = find("0123456789", character_at(field, i));
        if (digit < 0) return 0;
        size = size * 10 + digit;
    }
    return size;
}

func byte[][] grid_in_rle(string path, string[] lines, int header) {
    string[] fields = split(lower(join(split(lines[header]))) + ",", ",");
    int width = rle_size(fields[0], "x="), height = rle_size(fields[1], "y=");
    if (width == 0 || height == 0 || long(width) * height > 100000000)
        refuse_line(path, header, "the header must be like 'x = 3, y = 2', for 1 to 100000000 cells");
    byte[][] rows = array(height, array(width, byte(0)));
    int x = 0, y = 0, count = 0;
    for (int line = header + 1; line < len(lines); line++) {
        string runs = starts_with(lines[line], "#") ? "" : join(split(lines[line]));
        for (int i = 0; i < len(runs); i++) {
            string symbol = character_at(runs, i);
            int digit = find("0123456789", symbol), length = max(count, 1);
            count = digit < 0 ? 0 : min(count, 100000000) * 10 + digit;
            if (digit >= 0) continue;
            if (symbol == "!") return rows;
            if (symbol == "$") {
                x = 0;
                y = min(y + length, height);
                continue;
            }
            int actor = max(find("bo", symbol), find(".ABCDEFGHIJKLMNOPQRSTUVWX", symbol));
            if (actor < 0) refuse_line(path, line, "'" + symbol + "' is not RLE, which has counts, b, o, '.', A-X, '$' and '!'");
            if (actor >= actor_types) refuse_line(path, line, no_such_actor(symbol, actor));
            if (y == height || length > width - x)
                refuse_line(path, line, format("the pattern outgrows its header's %d by %d", width, height));
            for (; length > 0; length--) rows[y][x++] = byte(actor);
        }
    }
    refuse_line(path, len(lines) - 1, "the pattern ends without its '!'");
    return rows;
}
