enum Policy { fifo, lifo }
param int nurses = 2;
param int beds = nurses * 3;
param Policy policy = fifo;
param string ward = "east";

main() {
    init { print(nurses, beds, policy, ward); }
}
