# values.json is what `terraform apply` and then `terraform output -json values` give for this file.
output "values" {
  value = {
    escapes     = "a\n\r\t\"\\ \u00e9 \U0001F600 $${b} %%{c} $ % $$ %% $$${d}"
    numbers     = [1e3, 1.5E-2, 007, 1.e2, -1, - -2]
    precedence  = [1 + 2 * 3 - 4 % 3, 10 - 2 - 3, 24 / 4 / 2, -2 * -3 + 1, (1 + 2) * 3]
    logic       = [1 < 2 == 2 <= 1, !true || 1 != 2 && false, true || false && false, 2 > 1 + 1, 2 >= 2]
    conditional = [false ? 1 : true ? 2 : 3, true ? false ? 1 : 2 : 3, 1 > 2 || true ? 1 + 1 : 0]
    keys        = { a = 1, "b c" : 2, (1 + 1) = 3, null = 4, true = 5, "${"x"}y" = 6, ü-1 = 7 }
    lines = {
      a = 1
      -1 = 2 # not a subtraction
      (3) = [
        4,
        5
      ] /* nor a call */
      b = (1
      + 2)
    }
    for_tuple    = [for at, each in [5, 6, 7] : at * each if each != 6]
    for_object   = { for each in ["a", "b", "a"] : each => 1... }
    steps        = [{ a = [{ b = 1 }] }.a.0.b, [[1, 2]][0][1], { a = 3 }["a"]]
    full_splat   = [{ a = [1, 2] }, { a = [3, 4] }][*].a[0]
    dotted_splat = [{ a = [1, 2] }, { a = [3, 4] }].*.a[0]
    one_part     = ["${[1]}", "${1}${""}", "%{if true}${1}%{endif}"]
    directives   = "%{for at, each in ["a", "b"]}${at}%{if each == "a"}=%{else}:%{endif}${each} %{endfor}"
    trimmed      = "a  ${~"b"~}  c ${"d"} %{~if true~} e %{~endif}"
    heredoc      = <<E
  a \n "b" $${c}
E1
 E
    empty        = <<E
E
    indented     = <<-É
        a

  
      b ${"c"}
    	  d
      É
    interpolated = <<-E
      a
    ${"b"}
      E
    looped       = <<-E
      %{for each in ["a", "b"]~}
      - ${each}
      %{endfor~}
      end
    E
    one_line     = <<E
a

  ${~"b"~}

  c
E
    nested       = <<E
a ${<<F
b
F
} c
E
  }
}
