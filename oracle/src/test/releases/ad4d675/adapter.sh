#!/bin/sh
# An adapter that gives each kind of reply. It adds the requests to the file that it is given.
echo '{"protocol":1,"name":"replay","version":"1.2","fields":{"QQ":false,"primeBits":62},"ops":{"popov":{"form":"weak-popov"},"hermite":{},"solution-basis":{},"order-basis":{},"kernel-basis":{},"smith":{},"determinant":{},"product":{}}}'
while read -r line; do
  printf '%s\n' "$line" >>"$1"
  id=${line#*\"id\":\"}
  id=${id%%\"*}
  case $id in
    popov) reply='"unsupported":"no transforms"' ;;
    popov/weak) reply='"result":{"matrix":[["x","x"],["x",1]],"pivotIndices":[1,0]},"seconds":0.5' ;;
    'solution basis') reply='"error":"failed","message":"overflow"' ;;
    smith) echo 'out of memory' >&2; exit 5 ;;
    determinant) reply='"result":{"determinant":"2 - x^2"}' ;;
    product) reply='"result":{"matrix":{"rows":1,"cols":1,"entries":[[["0","3"]]]}}' ;;
    invalid) reply='"error":"invalid-input","message":"6 is not prime"' ;;
    *) reply='"result":{"matrix":[[1,0],[0,1]]}' ;;
  esac
  printf '{"id":"%s",%s}\n' "$id" "$reply"
done
