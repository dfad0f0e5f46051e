-- Sends the words of `lvdsgen vectors` as one vector, with VHDL's own U, Z, L and H among them.
library ieee;
use ieee.std_logic_1164.all;
use std.textio.all;

entity transmitter is
end entity;

architecture behaviour of transmitter is
  signal Pairs : std_logic_vector(1 to 5);
begin
  process
    type words_t is array (Pairs'range) of std_logic_vector(7 downto 0);
    file source : text open read_mode is "words.hex";
    variable row : line;
    variable words : words_t;
  begin
    wait for 5 ns;
    Pairs <= (others => 'Z');
    wait for 5 ns;
    while not endfile(source) loop
      readline(source, row);
      next when row(row'left) = '/';
      for pair in words'range loop
        hread(row, words(pair));
      end loop;
      for slot in 6 downto 0 loop
        for pair in words'range loop
          Pairs(pair) <= words(pair)(slot);
        end loop;
        Pairs(1) <= 'H' when words(1)(slot) = '1' else 'L';
        wait for 1984127 fs;
      end loop;
    end loop;
    wait;
  end process;
end architecture;
